//! Prints tables, and keeps count of the targets.

use std::process::ExitCode;

#[derive(Default)]
pub(crate) struct Report {
    met: u32,
    missed: Vec<String>,
}

impl Report {
    pub(crate) fn table(&self, title: &str, columns: &[&str]) {
        println!("\n| {title} | {} |", columns.join(" | "));
        println!("|---|{}", "--:|".repeat(columns.len()));
    }

    pub(crate) fn row(
        &self,
        name: &str,
        decimals: usize,
        figures: impl IntoIterator<Item = impl Into<Option<f64>>>,
    ) {
        let cell = |figure: Option<f64>| {
            figure.map_or(String::new(), |figure| format!("{figure:.decimals$}"))
        };
        let cells: Vec<String> = figures.into_iter().map(Into::into).map(cell).collect();
        println!("| {name} | {} |", cells.join(" | "));
    }

    pub(crate) fn at_most(&mut self, what: &str, figure: f64, limit: f64) {
        if figure <= limit {
            self.met += 1;
        } else {
            self.missed
                .push(format!("{what}: {figure:.2}, over {limit:.2}"));
        }
    }

    pub(crate) fn finish(self) -> ExitCode {
        println!("\n{} targets met, {} missed", self.met, self.missed.len());
        self.missed.iter().for_each(|miss| println!("  {miss}"));
        if self.missed.is_empty() {
            ExitCode::SUCCESS
        } else {
            ExitCode::FAILURE
        }
    }
}
