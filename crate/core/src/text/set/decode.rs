//! From a file's bytes to text.

use super::ReadError;

/// The largest file or text that is read, in bytes.
pub const MAX_TEXT_BYTES: usize = 1_000_000;

/// What Windows-1252 has at 0x80 to 0x9F. Elsewhere a byte is its own code point.
const WINDOWS_1252: &str = "€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ";

/// The text of a file in UTF-8 or UTF-16, with or without a byte-order mark, or in Windows-1252.
///
/// ```
/// use sumtriples_core::numbers::decode;
///
/// assert_eq!(decode(b"1\x9612").unwrap(), "1–12");
/// assert_eq!(decode(b"\xFF\xFE4\x002\x00").unwrap(), "42");
/// ```
pub fn decode(bytes: &[u8]) -> Result<String, ReadError> {
    check_length(bytes.len())?;
    decode_any_size(bytes)
}

/// [`decode`] without its limit.
pub fn decode_any_size(bytes: &[u8]) -> Result<String, ReadError> {
    let text = match bytes {
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [_, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0, _, ..] => utf16(bytes, u16::from_be_bytes),
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => Some(match str::from_utf8(rest) {
            Ok(text) => text.to_owned(),
            Err(_) => rest.iter().copied().map(windows_1252).collect(),
        }),
    };
    text.filter(|text| !text.contains('\0')).ok_or_else(|| {
        ReadError::new(
            "The file is not text in UTF-8, UTF-16 or Windows-1252. \
             Save a spreadsheet as CSV first, or copy its cells.",
        )
    })
}

pub(super) fn check_length(bytes: usize) -> Result<(), ReadError> {
    if bytes > MAX_TEXT_BYTES {
        return Err(ReadError::new(
            "The input is larger than the limit of 1 MB.",
        ));
    }
    Ok(())
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (pairs, []) = bytes.as_chunks() else {
        return None;
    };
    let units = pairs.iter().copied().map(unit);
    char::decode_utf16(units).map(Result::ok).collect()
}

fn windows_1252(byte: u8) -> char {
    let special = byte
        .checked_sub(0x80)
        .and_then(|at| WINDOWS_1252.chars().nth(at.into()));
    special.unwrap_or(byte.into())
}
