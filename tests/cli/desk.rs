//! A scratch folder in which to run the program.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

/// Two nurses and three days. It costs nothing if Ann works the first two days and Bea the last.
pub const WARD: &str = r#"(
    format: 2,
    name: "Small ward",
    period: (first: "2027-03-01", last: "2027-03-03"),
    shifts: [(code: "E", name: "Early", paid: "7:30")],
    nurses: [(id: "ann", name: "Ann"), (id: "bea", name: "Bea")],
    cover: [(of: Shift("E"), min: (1, Must), max: (1, Low))],
    rules: [],
    requests: [(nurse: "bea", on: Between("2027-03-01", "2027-03-02"), wish: For(Off))],
    pins: [(nurse: "ann", date: "2027-03-03", code: "-")],
)"#;

pub struct Desk(TempDir);

#[derive(Debug)]
pub struct Run {
    pub code: i32,
    pub out: String,
    pub err: String,
}

impl Desk {
    pub fn with(name: &str, contents: impl AsRef<[u8]>) -> Self {
        let desk = Self(TempDir::new().unwrap());
        desk.write(name, contents);
        desk
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::write(self.path(name), contents).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_wardrota-cli"));
        command.current_dir(self.0.path()).args(arguments.split_whitespace());
        command
    }

    pub fn run(&self, arguments: &str) -> Run {
        let output = self.command(arguments).output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        let code = output.status.code().unwrap();
        Run { code, out: text(output.stdout), err: text(output.stderr) }
    }

    #[track_caller]
    pub fn convert(&self, arguments: &str) {
        let run = self.run(&format!("convert {arguments}"));
        assert_eq!((run.code, &*run.out, &*run.err), (0, "", ""), "{arguments}");
    }

    /// `hard` and `penalty`, as `check` gives them.
    #[track_caller]
    pub fn check(&self, arguments: &str) -> (u64, u64) {
        let run = self.run(&format!("check {arguments} --json"));
        let score = score(&run.json());
        assert_eq!(run.code, i32::from(score.0 > 0));
        score
    }

    /// Scores rows such as `"A: D D -"` against an instance, and against that instance saved as a
    /// ward, which must agree.
    #[track_caller]
    pub fn score(&self, instance: &str, rows: &[&str]) -> (u64, u64) {
        self.write("rows.roster", roster(rows));
        let score = self.check(&format!("{instance} --roster rows.roster"));
        self.convert(&format!("{instance} saved.ron --roster rows.roster"));
        assert_eq!(self.check("saved.ron"), score, "as a ward file");
        score
    }

    /// Asserts that a command ends with status 2 and an error that has each of `phrases`.
    #[track_caller]
    pub fn refuses(&self, arguments: &str, phrases: &[&str]) {
        let run = self.run(arguments);
        let says_all = phrases.iter().all(|phrase| run.err.contains(phrase));
        assert!(run.code == 2 && run.out.is_empty() && says_all, "{phrases:?}: {run:?}");
    }
}

impl Run {
    #[track_caller]
    pub fn json(&self) -> Value {
        assert_eq!(self.err, "");
        serde_json::from_str(&self.out).unwrap()
    }
}

pub fn score(json: &Value) -> (u64, u64) {
    (json["hard"].as_u64().unwrap(), json["penalty"].as_u64().unwrap())
}

/// A `.roster` file of rows such as `"A: D D -"`.
pub fn roster(rows: &[impl AsRef<str>]) -> String {
    let mut text = "<Roster>\n".to_owned();
    for (id, codes) in rows.iter().map(|row| row.as_ref().split_once(':').unwrap()) {
        text += &format!("<Employee ID=\"{id}\">\n");
        for (day, code) in codes.split_whitespace().enumerate().filter(|(_, code)| *code != "-") {
            text += &format!("<Assign><Day>{day}</Day><Shift>{code}</Shift></Assign>\n");
        }
        text += "</Employee>\n";
    }
    text + "</Roster>\n"
}

/// `text` with the first `old` replaced, which must be there.
#[track_caller]
pub fn edited(text: &str, old: &str, new: &str) -> String {
    assert!(text.contains(old), "{old}");
    text.replacen(old, new, 1)
}
