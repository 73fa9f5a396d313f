//! The few words that the reader knows. Each list has single spaces between its words.

/// Whether the word is in the list, in either case.
pub fn is_among(word: &str, list: &str) -> bool {
    let mut known = list.as_bytes().split(|&byte| byte == b' ');
    known.any(|known| known.eq_ignore_ascii_case(word.as_bytes()))
}

pub fn is_to(word: &str) -> bool {
    is_among(word, "to through thru bis")
}

pub fn is_and(word: &str) -> bool {
    is_among(word, "and und & ∪")
}

pub fn is_without(word: &str) -> bool {
    is_among(word, "∖ without except excluding minus ohne")
}

/// A word that may lead up to a range and leave its meaning alone, as "odd" would not.
pub fn is_lead_to_range(word: &str) -> bool {
    is_among(word, "from von the all whole natural numbers integers")
}

/// What a person writes for a value that is not known.
pub fn is_placeholder(text: &str) -> bool {
    is_among(
        text,
        "unknown missing tbd tba n.a. n.d. nil blank empty error",
    )
}

/// A word whose number only tells one of a kind from another, as in "Week 12".
pub fn is_counted_noun(word: &str) -> bool {
    is_among(
        word,
        "n day week month year quarter run trial test sample batch set list table sheet page \
         column series group class exercise example problem task version january february march \
         april may june july august september october november december",
    )
}

/// The usual names of a column that numbers the rows.
pub fn is_id(name: &str) -> bool {
    is_among(name.trim_end_matches('.'), "id no nr index idx row item")
}

/// A word that is more likely a column's name than anything in the column.
pub fn is_column_name(cell: &str) -> bool {
    is_id(cell)
        || is_among(
            cell,
            "name label value values length width size weight amount price",
        )
}

/// What a program writes for a number that it lacks. It is refused, not skipped.
pub fn is_lost_number(word: &str) -> bool {
    let is_formula_error = word.len() > 3 && word.starts_with('#') && word.ends_with(['!', '?']);
    is_formula_error || is_among(word, "nan inf infinity na n/a #n/a null none")
}

/// A number by name.
pub fn is_named_number(word: &str) -> bool {
    is_among(
        word,
        "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen \
         fifteen sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy \
         eighty ninety hundred thousand million half dozen pi π phi φ",
    )
}

/// A word that makes a value of the number after it, as in "about 3".
pub fn is_qualifier(word: &str) -> bool {
    is_among(
        word.trim_end_matches('.'),
        "about approx approximately around ca circa roughly nearly almost maybe over under \
         at up less more above below etwa ungefähr environ minus negative sqrt root ln exp sin cos tan",
    )
}

/// A function whose value is just the list in its brackets.
pub fn is_container(name: &str) -> bool {
    is_among(
        name,
        "c array asarray list set frozenset tuple vec vector tensor series index of aslist listof \
         setof arrayof intarrayof sorted sort matrix deque dict_keys dict_values finiteset hashset \
         sortedset treeset int64index int int32 int64 double float float64 numbers values data \
         from mutablelistof mutablesetof",
    )
}

/// A function that makes a range. Languages disagree on whether its last number is in it.
pub fn is_range_function(name: &str) -> bool {
    is_among(
        name,
        "range xrange arange srange irange rangeclosed seq seq_len sequence linspace colon iota",
    )
}

/// A unit, a type or a blank, as in the row under a table's header.
pub fn is_unit(cell: &str) -> bool {
    let is_bracketed = cell.starts_with(['(', '[', '<']) && cell.ends_with([')', ']', '>']);
    let unit = cell.strip_prefix("in ").unwrap_or(cell);
    let is_known = |unit: &str| {
        let unit = unit
            .strip_suffix(['²', '³', '2', '3'])
            .filter(|base| base.ends_with(['m', 't', 'n', '^']))
            .map_or(unit, |base| base.trim_end_matches('^'));
        let is_spelt_out = |base| unit.trim_end_matches('s').ends_with(base);
        "metre meter gram litre liter second"
            .split(' ')
            .any(is_spelt_out)
            || is_among(
                unit,
                " - – — % ° °c k m mm cm dm km µm nm in ft yd inch inches feet g mg kg t \
             lb oz s ms sec min minutes h hours d days years l ml n pa hz v w j € £ \
             eur usd pcs count unit units text number integer int float string str i64 f64 мм см м кг",
            )
    };
    (is_bracketed && !super::words::has_digit(cell)) || unit.split('/').all(is_known)
}

/// The label of a row that sums up those above it.
pub fn is_summary(cell: &str) -> bool {
    let cell = cell.trim_matches([':', '*']);
    is_among(
        cell.strip_prefix("Grand ").unwrap_or(cell),
        "total totals subtotal sum mean average median summe gesamt",
    )
}
