//! A method's parameters, as `--set` takes them and `solvers` lists them.

use std::collections::BTreeMap;

use crate::solve::{Parameter, Solver};
use crate::ward::words::listed;

/// Checks each `NAME=VALUE` against the method. The last value for a name holds.
pub fn read(solver: &dyn Solver, settings: &[String]) -> Result<BTreeMap<String, u32>, String> {
    let read = |text: &String| one(solver, text).map_err(|why| format!("--set {text}: {why}."));
    settings.iter().map(read).collect()
}

/// Gives each method the settings that name a parameter of its own. Each must suit some method.
pub fn read_for_each(
    solvers: &[&dyn Solver],
    settings: &[String],
) -> Result<Vec<BTreeMap<String, u32>>, String> {
    let suits = |solver: &dyn Solver, text: &str| {
        solver.parameters().iter().any(|each| text.split('=').next() == Some(each.name))
    };
    let is_stray = |text: &&String| !solvers.iter().any(|&solver| suits(solver, text));
    if let Some(text) = settings.iter().find(is_stray) {
        return Err(format!(
            "--set {text}: none of these methods has such a parameter. `wardrota-cli solvers` \
             lists them."
        ));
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
    let entry =
        |each: &Parameter| format!(" [--set {}={}, {}]", each.name, each.default, range(each));
    solver.parameters().iter().map(entry).collect()
}

fn one(solver: &dyn Solver, text: &str) -> Result<(String, u32), String> {
    let (method, known) = (solver.name(), solver.parameters());
    let Some(Parameter { name: example, default, .. }) = known.first() else {
        return Err(format!(
            "{method} has no parameters. Leave it out, or choose another --solver"
        ));
    };
    let Some((name, value)) = text.split_once('=') else {
        return Err(format!("write NAME=VALUE, as in {example}={default}"));
    };
    let Some(parameter) = known.iter().find(|parameter| parameter.name == name) else {
        let names = listed(known.iter().map(|parameter| parameter.name), "or");
        return Err(format!("{method} has no such parameter. Use {names}"));
    };
    match value.parse() {
        Ok(value) if parameter.range.contains(&value) => Ok((name.to_owned(), value)),
        _ => Err(format!("give a whole number from {}", range(parameter))),
    }
}

fn range(parameter: &Parameter) -> String {
    format!("{} to {}", parameter.range.start(), parameter.range.end())
}
