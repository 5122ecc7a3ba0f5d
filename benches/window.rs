//! Times the window on the given files: `cargo bench --bench window -- FILE...`

use std::path::Path;
use std::process::ExitCode;
use std::time::Duration;

fn main() -> ExitCode {
    let mut files: Vec<String> =
        std::env::args().skip(1).filter(|word| word != "--bench").collect();
    if files.is_empty() {
        files.push("sample_wards/medical_ward.ron".to_owned());
    }
    for file in files {
        let Some(timings) = wardrota::time_window(Path::new(&file)) else {
            eprintln!("{file} cannot be opened. `wardrota-cli check` says why.");
            return ExitCode::from(2);
        };
        println!("{file}\n  {:<32}{:>12}{:>12}", "", "median ms", "worst ms");
        for (name, mut samples) in timings {
            samples.sort_unstable();
            let ms = |sample: Option<&Duration>| {
                sample.map_or(f64::NAN, |time| time.as_secs_f64() * 1e3)
            };
            println!(
                "  {name:<32}{:>12.2}{:>12.2}",
                ms(samples.get(samples.len() / 2)),
                ms(samples.last())
            );
        }
    }
    ExitCode::SUCCESS
}
