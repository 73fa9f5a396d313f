//! Sequences that are easily taken for Skolem's, and how each differs.

/// What the sequence is, if it is a faultless relative. A hook, or empty place, is 0.
pub(crate) fn describe(sequence: &[u32]) -> Option<String> {
    let hook = sequence.iter().position(|&k| k == 0);
    let n = sequence.len() / 2;
    if sequence.len() != 2 * n + usize::from(hook.is_some()) {
        return None;
    }
    let least = *sequence.iter().filter(|&&k| k > 0).min()?;
    let is_hooked = hook == Some(2 * n - 1);
    let not_ours = format!("not a partition of 1, …, {}", 3 * n);
    let gap = hook.map_or(String::new(), |at| format!(" Place {} is empty.", at + 1));
    let kind = match hook {
        None => "A",
        Some(_) if is_hooked => "A hooked",
        Some(_) => "An extended",
    };
    if least == 1 && is_paired(sequence, least, 1) {
        Some(format!(
            "{kind} Langford sequence, n = {n}: not a Skolem sequence, and {not_ours}.{gap} In \
             Langford's, the two copies of k have k numbers between them. In Skolem's they are k \
             places apart, with k − 1 between."
        ))
    } else if !is_paired(sequence, least, 0) {
        None
    } else if least > 1 {
        Some(format!(
            "{kind} Langford sequence of defect {least}: not a Skolem sequence, and \
             {not_ours}.{gap} The copies of k are k places apart, as in Skolem's, but k starts at \
             {least}, not at 1."
        ))
    } else {
        let place = hook? + 1;
        Some(format!(
            "{kind} Skolem sequence, n = {n}, {not_ours}. Place {place} is empty, so its triples \
             cover 1, …, {} without {}.",
            3 * n + 1,
            n + place
        ))
    }
}

/// Whether each k of the n from `least` on stands twice, k + `extra` places apart.
fn is_paired(sequence: &[u32], least: u32, extra: usize) -> bool {
    let mut is_found = vec![false; sequence.len() / 2];
    for (at, &k) in sequence.iter().enumerate().filter(|&(_, &k)| k > 0) {
        let partner = (k as usize)
            .checked_add(at + extra)
            .and_then(|at| sequence.get(at));
        match is_found.get_mut((k - least) as usize) {
            Some(is_found) => *is_found |= partner == Some(&k),
            None => return false,
        }
    }
    // With a pair for each k, there is no place left for anything else.
    is_found.iter().all(|&is_found| is_found)
}
