//! A method's parameters, as `--set` takes them and `solvers` lists them.

use std::collections::BTreeMap;

use crate::text::{Text, text};

use super::Failure;
use crate::solve::{Parameter, Solver};

/// Checks each `NAME=VALUE` against the method. If a name is given twice, the last value is used.
pub fn read(solver: &dyn Solver, settings: &[String]) -> Result<BTreeMap<String, u32>, Failure> {
    settings.iter().map(|setting| one(solver, setting).map_err(Failure)).collect()
}

/// Gives each method the settings that name a parameter of its own. Each must suit some method.
pub fn read_for_each(
    solvers: &[&dyn Solver],
    settings: &[String],
) -> Result<Vec<BTreeMap<String, u32>>, Failure> {
    let suits = |solver: &dyn Solver, text: &str| {
        solver.parameters().iter().any(|each| text.split('=').next() == Some(each.name))
    };
    let is_stray = |text: &&String| !solvers.iter().any(|&solver| suits(solver, text));
    if let Some(text) = settings.iter().find(is_stray) {
        return Err(Failure(text!("cli-set-suits-no-method", setting = text)));
    }
    let own = |&solver: &&dyn Solver| {
        let own: Vec<String> =
            settings.iter().filter(|text| suits(solver, text)).cloned().collect();
        read(solver, &own)
    };
    solvers.iter().map(own).collect()
}

/// Empty for a method that has none.
pub fn describe(solver: &dyn Solver) -> String {
    let entry = |Parameter { name, default, range, .. }: &Parameter| {
        let (least, most) = (*range.start(), *range.end());
        format!(" {}", text!("cli-parameter", name = *name, default = *default, least, most))
    };
    solver.parameters().iter().map(entry).collect()
}

fn one(solver: &dyn Solver, setting: &str) -> Result<(String, u32), Text> {
    let method = solver.name();
    let known = solver.parameters();
    let Some(example) = known.first() else {
        return Err(text!("cli-set-no-parameters", setting, method));
    };
    let Some((name, value)) = setting.split_once('=') else {
        return Err(text!("cli-set-form", setting, name = example.name, value = example.default));
    };
    let Some(Parameter { range, .. }) = known.iter().find(|parameter| parameter.name == name)
    else {
        let names = Text::or(known.iter().map(|parameter| parameter.name));
        return Err(text!("cli-set-unknown", setting, method, names));
    };
    match value.parse() {
        Ok(value) if range.contains(&value) => Ok((name.to_owned(), value)),
        _ => Err(text!("cli-set-range", setting, least = *range.start(), most = *range.end())),
    }
}
