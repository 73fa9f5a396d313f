//! The lesson's figures of the sign sum.

use serde::Serialize;
use sumtriples_core::numbers::Numbers;
use sumtriples_core::page::lesson::groups::{self, GroupCount, GroupTables};
use sumtriples_core::page::lesson::{self, SignTotals, Worksheet};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::Result;

#[wasm_bindgen]
pub fn worksheet(set: &str) -> Result<Ts<Worksheet>> {
    Ok(Worksheet::of(&set.parse()?)?.into_ts()?)
}

#[wasm_bindgen(js_name = signTotals)]
pub fn sign_totals(set: &str) -> Result<Ts<SignTotals>> {
    Ok(SignTotals::of(&set.parse()?)?.into_ts()?)
}

#[wasm_bindgen(js_name = signChoices)]
pub fn sign_choices(n: u32) -> Result<f64> {
    Ok(lesson::sign_choices(&Numbers::classic(n)?) as f64)
}

#[wasm_bindgen(js_name = groupTables)]
pub fn group_tables(set: &str) -> Result<Ts<GroupTables>> {
    Ok(GroupTables::of(&set.parse()?)?.into_ts()?)
}

#[derive(Serialize, Tsify)]
pub struct GroupCounts(Vec<GroupCount>);

#[wasm_bindgen(js_name = groupCounts)]
pub fn group_counts(odds: u32) -> Result<Ts<GroupCounts>> {
    Ok(GroupCounts(groups::group_counts(odds)).into_ts()?)
}
