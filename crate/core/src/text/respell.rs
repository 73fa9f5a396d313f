//! Respelling LaTeX, Unicode and programs' print-outs in the plain signs that the parsers know.

use std::borrow::Cow;
use std::ops::Range;

use super::vocabulary::is_among;
use super::words::{LINE_ENDS, starts_with_digit};
use crate::numbers::ratio::{JOINERS, is_digits};

const FRACTIONS: &str = "½ 1/2 ⅓ 1/3 ⅔ 2/3 ¼ 1/4 ¾ 3/4 ⅕ 1/5 ⅖ 2/5 ⅗ 3/5 ⅘ 4/5 ⅙ 1/6 ⅚ 5/6 ⅐ 1/7 \
    ⅛ 1/8 ⅜ 3/8 ⅝ 5/8 ⅞ 7/8 ⅑ 1/9 ⅒ 1/10";
/// The zeros of the Arabic, Persian, Devanagari and Bengali digits.
const ZEROS: [u32; 4] = [0x660, 0x6F0, 0x966, 0x9E6];

/// A text in plain signs, which remembers where each piece came from.
pub struct Respelled<'a> {
    pub source: &'a str,
    pub text: String,
    /// Each respelling: its bytes in `text`, and in `source`.
    edits: Vec<(Range<usize>, Range<usize>)>,
}

/// How many bytes to replace, and by what.
type Replacement = (usize, Cow<'static, str>);

impl<'a> Respelled<'a> {
    pub fn new(source: &'a str) -> Self {
        let is_latex = source.contains(['\\', '$']) || source.contains("{,}");
        let (mut text, mut edits) = (String::with_capacity(source.len()), Vec::new());
        let (mut at, mut in_array) = (0, false);
        while let Some(c) = source[at..].chars().next() {
            in_array = c == '[' || (in_array && c != ']');
            let rest = &source[at..];
            let edit = match c {
                '0'..='9' | ' ' | ',' | '+' | '=' => None,
                '\\' => command(rest, &text),
                '$' | '&' | '~' | '{' | '-' if is_latex => latex_sign(rest),
                '.' => points(rest, &text, in_array),
                '·' => ["···", "· · ·"]
                    .iter()
                    .find(|dots| rest.starts_with(**dots))
                    .map(|dots| (dots.len(), "…".into())),
                'u' if rest.starts_with("up to ") && text.ends_with(' ') => Some((5, "to".into())),
                'd' | 'n' | 'F' if !text.ends_with(char::is_alphabetic) => python(rest),
                _ if c.is_ascii() => None,
                _ => character(c, &text).map(|plain| (c.len_utf8(), plain)),
            };
            // A digit after a fraction, as in ½3, must not slip into its denominator.
            let runs_on = |(length, plain): &Replacement| {
                plain.len() > 1 && ends_with_digit(plain) && starts_with_digit(&rest[*length..])
            };
            let Some((length, plain)) = edit.filter(|edit| !runs_on(edit)) else {
                text.push(c);
                at += c.len_utf8();
                continue;
            };
            edits.push((text.len()..text.len() + plain.len(), at..at + length));
            text.push_str(&plain);
            at += length;
        }
        Self {
            source,
            text,
            edits,
        }
    }

    /// The bytes of the source that became this span of the text.
    pub fn origin(&self, span: Range<usize>) -> Range<usize> {
        let last_edit_before = |offset: usize| {
            let count = self.edits.partition_point(|(new, _)| new.start < offset);
            self.edits[..count].last()
        };
        let start = match last_edit_before(span.start + 1) {
            Some((new, old)) if span.start < new.end => old.start,
            Some((new, old)) => old.end + span.start - new.end,
            None => span.start,
        };
        let end = match last_edit_before(span.end) {
            Some((new, old)) => old.end + span.end.saturating_sub(new.end),
            None => span.end,
        };
        start..end.max(start)
    }
}

fn ends_with_digit(text: &str) -> bool {
    text.as_bytes().last().is_some_and(u8::is_ascii_digit)
}

/// A fraction that touches a whole number makes a mixed number with it.
fn fraction(text: String, before: &str) -> Cow<'static, str> {
    match ends_with_digit(before) {
        true => format!("{}{text}", JOINERS[0]).into(),
        false => text.into(),
    }
}

fn character(c: char, before: &str) -> Option<Cow<'static, str>> {
    let code = u32::from(c);
    let ascii = match c {
        '\u{FEFF}' if before.is_empty() => return Some("".into()),
        '¼'..='¾' | '⅐'..='⅞' => {
            let (_, rest) = FRACTIONS.split_once(c)?;
            return Some(fraction(rest.split(' ').nth(1)?.to_owned(), before));
        }
        // These always separate, which a plain comma does not.
        '，' | '；' => return None,
        '！'..='｝' => char::from_u32(code - 0xFEE0)?,
        '│' | '┃' | '┆' | '║' => '|',
        '─' | '━' | '═' => '-',
        '┌'..='╋' | '╒'..='╬' => '+',
        '⟨' => '(',
        '⟩' => ')',
        '∕' => '/',
        _ => {
            let zero = ZEROS
                .iter()
                .find(|&&zero| (zero..zero + 10).contains(&code))?;
            char::from_digit(code - zero, 10)?
        }
    };
    Some(ascii.to_string().into())
}

fn points(rest: &str, before: &str, in_array: bool) -> Option<Replacement> {
    let ends_number = rest[1..].starts_with([',', ']', ' ', '\n', '\r', 'e']);
    match rest.as_bytes() {
        [b'.', b' ', b'.', b' ', b'.', ..] => Some((5, "…".into())),
        [b'.', b'.', b'=', ..] => Some((3, "..".into())),
        // NumPy prints 1.0 as "1.".
        _ if in_array && ends_number && ends_with_digit(before) => Some((1, "".into())),
        _ => None,
    }
}

/// The text up to `closer`, which must come soon, so that no text is scanned over and over.
fn until(text: &str, closer: char) -> Option<&str> {
    let (end, _) = text.char_indices().take(48).find(|&(_, c)| c == closer)?;
    Some(&text[..end])
}

/// `Fraction(1, 2)`, `np.int64(3)` and an array's `dtype=int32`.
fn python(rest: &str) -> Option<Replacement> {
    let call = until(rest, ')')?;
    if call.starts_with("dtype=") {
        return Some((call.len(), "".into()));
    }
    let (name, arguments) = call.split_once('(')?;
    let plain = if name == "Fraction" {
        let (top, bottom) = arguments.split_once(',')?;
        format!("{top}/{}", bottom.trim_start())
    } else if name.starts_with("np.int") || name.starts_with("np.float") {
        arguments.to_owned()
    } else {
        return None;
    };
    (name != "np.interp").then(|| (call.len() + 1, plain.into()))
}

fn latex_sign(rest: &str) -> Option<Replacement> {
    let (length, plain) = match rest.as_bytes() {
        [b'$' | b'~', ..] => (1, " "),
        [b'&', ..] => (1, "|"),
        [b'{', b',', b'}', ..] => (3, ","),
        [b'-', b'-', b'0'..=b'9' | b'$', ..] => (2, "-"),
        _ => return None,
    };
    Some((length, plain.into()))
}

/// A LaTeX command. One that is not known stays, and so is refused by name.
fn command(rest: &str, before: &str) -> Option<Replacement> {
    let letters = rest[1..]
        .bytes()
        .take_while(u8::is_ascii_alphabetic)
        .count();
    let (name, after) = rest[1..].split_at(letters);
    if name.is_empty() {
        return symbol(after, before);
    }
    let through = |left: &str| rest.len() - left.len();
    let plain = match name {
        "frac" | "dfrac" | "tfrac" | "nicefrac" | "sfrac" => {
            let (top, after) = argument(after)?;
            let (bottom, after) = argument(after)?;
            let plain = fraction(format!("{top}/{bottom}"), before);
            return (is_digits(top) && is_digits(bottom)).then(|| (through(after), plain));
        }
        "begin" | "end" => {
            let (environment, after) = argument(after)?;
            let has_layout = name == "begin" && is_among(environment, "array tabular");
            let after = if has_layout {
                argument(after)?.1
            } else {
                after
            };
            return Some((through(after), " ".into()));
        }
        "text" | "textrm" | "textbf" | "mathrm" | "mathbf" | "mbox" | "num" => {
            let (content, after) = argument(after)?;
            return Some((through(after), format!(" {content} ").into()));
        }
        "setminus" | "smallsetminus" | "backslash" => " ∖ ",
        "cup" => " ∪ ",
        "lbrace" => "{",
        "rbrace" => "}",
        "langle" | "lbrack" => "(",
        "rangle" | "rbrack" => ")",
        "item" => "• ",
        "mid" => "|",
        _ if is_among(name, "dots ldots cdots dotsc dotsb dotso hdots vdots") => "…",
        _ if is_among(name, SILENT_COMMANDS) => " ",
        _ => return None,
    };
    Some((1 + letters, plain.into()))
}

const SILENT_COMMANDS: &str = "left right big bigl bigr bigg biggl biggr quad qquad hline toprule \
    midrule bottomrule displaystyle set centering";

/// A backslash before something that is no letter.
fn symbol(after: &str, before: &str) -> Option<Replacement> {
    let ends_set =
        before.ends_with('}') && after.starts_with('{') && starts_with_digit(&after[1..]);
    let touches_item = before.ends_with([',', ';']) || ends_with_digit(before);
    let plain = match after.chars().next()? {
        '{' if !ends_set => "{",
        '}' => "}",
        ',' => "\u{2009}",
        ';' | ':' | '(' | ')' | '[' | ']' => " ",
        ' ' if touches_item => " ",
        '\\' if after[1..].trim_start_matches(' ').starts_with(LINE_ENDS) => " ",
        '\\' => "\n",
        '{' | ' ' | '0'..='9' => return Some((1, " ∖ ".into())),
        _ => return None,
    };
    Some((2, plain.into()))
}

/// A command's argument, in braces or as one digit, and the text after it.
fn argument(text: &str) -> Option<(&str, &str)> {
    let text = text.strip_prefix(' ').unwrap_or(text);
    match text.strip_prefix('{') {
        Some(inside) => until(inside, '}').map(|found| (found.trim(), &inside[found.len() + 1..])),
        None => starts_with_digit(text).then(|| text.split_at(1)),
    }
}
