//! The map of a search.

use sumtriples_core::page::map::{self, MapFigures, MapPicture, MapTrail, MapView};
use sumtriples_core::search::Position;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::Result;
use crate::clock::lasting;
use crate::sets::set_of;

#[wasm_bindgen]
pub struct SearchMap(pub(crate) map::SearchMap);

#[wasm_bindgen]
impl SearchMap {
    /// A rough map makes fewer dives.
    #[wasm_bindgen(constructor)]
    pub fn new(set: &str, rules: &str, baseline: &str, is_rough: bool) -> Result<SearchMap> {
        let map = map::SearchMap::new(&set_of(set)?, rules.parse()?, baseline.parse()?)?;
        Ok(Self(if is_rough { map.rough() } else { map }))
    }

    /// Works for about this long, and tells whether the view's picture is final.
    pub fn advance(&mut self, view: Ts<MapView>, milliseconds: f64) -> Result<bool> {
        Ok(self.0.advance(&view.to_rust()?, &lasting(milliseconds)))
    }

    pub fn picture(&self, view: Ts<MapView>) -> Result<Option<Ts<MapPicture>>> {
        let picture = self.0.picture(&view.to_rust()?);
        Ok(picture.map(|picture| picture.into_ts()).transpose()?)
    }

    #[wasm_bindgen(js_name = figuresSoFar)]
    pub fn figures_so_far(&mut self, position: &str, is_told: bool) -> Result<Ts<MapFigures>> {
        let position = Position::read(position).0;
        Ok(self.0.figures_so_far(&position, is_told).into_ts()?)
    }

    pub fn trail(&self, branch: &str, position: &str) -> Result<Ts<MapTrail>> {
        Ok(self.0.trail(branch, position).into_ts()?)
    }
}
