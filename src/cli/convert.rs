//! `hullscope convert`

use super::{Failure, input::Reading, terminal};
use crate::document::Figure;
use crate::formats::{self, Format};
use crate::geometry::Labels;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Convert {
    /// A file of points, or - for standard input
    #[arg(value_name = "IN")]
    from: PathBuf,
    /// A .txt, .csv, .wkt, .geojson, .sqlite or .hullscope file, or - for text on standard output.
    /// An existing file is replaced whole, a database with all its tables
    #[arg(value_name = "OUT")]
    to: PathBuf,
    /// Keep the points' labels in any format but .wkt. A document always keeps them
    #[arg(long)]
    labels: bool,
    #[command(flatten)]
    reading: Reading,
}

impl Convert {
    pub fn run(self) -> Result<(), Failure> {
        if self.to.as_os_str() == "-" {
            let loaded = self.reading.load(&self.from)?;
            let Figure { points, labels, .. } = &loaded.figure;
            return terminal::print(|out| match self.labels {
                true => formats::write_labelled_text(out, points, labels),
                false => formats::write_text(out, points),
            });
        }
        let format =
            Format::of_path(&self.to).map_err(|error| Failure::Usage(error.to_string()))?;
        let mut loaded = self.reading.load(&self.from)?;
        if !self.labels && format != Format::Document {
            loaded.figure.labels = Labels::default();
        }
        if let Some(loss) = format.loss_of(&loaded.figure.labels) {
            terminal::tell("warning", loss);
        }
        Ok(terminal::with_progress("writing", |progress| {
            formats::save(&self.to, &loaded.figure, loaded.setup.as_ref(), progress)
        })?)
    }
}
