//! Where a ward is: its country or region, and its time zone.

use std::sync::LazyLock;

use egui::Ui;

use super::choices::pick_by_search;
use crate::text::{Text, say, text};
use crate::ward::{Region, zones};

/// `value` is a region's code.
pub fn region(ui: &mut Ui, value: &mut Option<String>) -> bool {
    let shown =
        value.as_deref().and_then(Region::find).map_or(text!("form-no-region"), say::region);
    pick_by_search(ui, text!("form-region"), shown, value, || {
        let all = Region::all().iter().map(|it| (Some(it.code.to_owned()), say::region(it)));
        [(None, text!("form-no-region"))].into_iter().chain(all).collect()
    })
}

pub fn zone(ui: &mut Ui, value: &mut Option<String>) -> bool {
    static ZONES: LazyLock<Vec<String>> = LazyLock::new(zones);
    let words = |zone: Option<&str>| {
        zone.map_or(text!("form-no-zone"), |it| Text::from(it.replace('_', " ")))
    };
    pick_by_search(ui, text!("form-zone"), words(value.as_deref()), value, || {
        let all = [None].into_iter().chain(ZONES.iter().map(Some));
        all.map(|zone| (zone.cloned(), words(zone.map(String::as_str)))).collect()
    })
}
