fn main() -> std::process::ExitCode {
    wardrota::run_command_line()
}
