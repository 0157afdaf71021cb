//! An experiment's chart. The plot holds logarithms, and its axes are labelled with the real values.

use crate::app::view::ViewContext;
use crate::app::view::canvas::{legend_entry, legend_flow};
use crate::scene::{Chart, Pen, Role, text::rounded};
use egui::Ui;
use egui_plot::{
    Bar, BarChart, GridInput, GridMark, HoverPosition, Line, LineStyle, Plot, PlotUi, Points,
};

pub fn show(ui: &mut Ui, cx: &ViewContext, chart: &Chart, height: f32) {
    let has_bars = chart.has_bars();
    let category = |x: f64| {
        chart
            .categories
            .get(x as usize)
            .filter(|_| x >= 0.0)
            .map_or(String::new(), |name| (*name).to_owned())
    };
    let whole_numbers = |_| {
        (0..chart.categories.len()).map(|k| GridMark { value: k as f64, step_size: 1.0 }).collect()
    };
    let plot = Plot::new("chart")
        .height(height)
        .show_background(false)
        .allow_scroll(false)
        .allow_zoom(false)
        .allow_drag(false)
        .allow_boxed_zoom(false)
        .allow_axis_zoom_drag(false)
        .show_crosshair(false);
    let plot = plot
        .x_axis_label(chart.x_label)
        .y_axis_label(chart.y_label)
        .y_axis_min_width(64.0)
        .grid_color(cx.colour(Role::Discarded));
    let plot = plot.y_grid_spacer(decades).y_axis_formatter(|mark, _| Chart::number(mark.value));
    let plot = match has_bars {
        true => plot
            .x_grid_spacer(whole_numbers)
            .x_axis_formatter(|mark, _| category(mark.value))
            .show_grid([false, true]),
        // The margin leaves room for the names at the ends of the lines.
        false => plot
            .set_margin_fraction(egui::vec2(0.09, 0.05))
            .x_grid_spacer(decades)
            .x_axis_formatter(|mark, _| Chart::number(mark.value)),
    };
    let plot = plot.label_formatter(|hover| match hover {
        HoverPosition::NearDataPoint { plot_name, position, .. } => Some(format!(
            "{plot_name}\n{}: {}",
            Chart::number(position.x),
            Chart::number(position.y)
        )),
        HoverPosition::Elsewhere { .. } => None,
    });
    let shown =
        plot.show(ui, |plot| if has_bars { bars(plot, cx, chart) } else { lines(plot, cx, chart) });
    shown.response.accessible_name(format!("{} against {}", chart.y_label, chart.x_label));
    legend_flow(ui, |ui| {
        for series in &chart.series {
            legend_entry(ui, cx, &chart.key(series), &series.title());
        }
    });
}

fn lines(plot: &mut PlotUi, cx: &ViewContext, chart: &Chart) {
    for series in &chart.series {
        let points = series.logarithms();
        let (colour, is_ours) = (cx.colour(series.role()), series.pen() == Pen::Bold);
        let style = if is_ours { LineStyle::Solid } else { LineStyle::dashed_dense() };
        plot.line(
            Line::new(series.title(), points.clone())
                .color(colour)
                .width(if is_ours { 2.0 } else { 1.3 })
                .style(style),
        );
        if let Some(&end) = points.last().filter(|_| series.colour.is_none()) {
            plot.text(
                egui_plot::Text::new("", end.into(), format!(" {}", series.name))
                    .anchor(egui::Align2::LEFT_CENTER)
                    .color(cx.colour(crate::scene::Tone::Muted)),
            );
        } else {
            plot.points(
                Points::new(series.title(), points).color(colour).filled(is_ours).radius(3.5),
            );
        }
    }
}

fn bars(plot: &mut PlotUi, cx: &ViewContext, chart: &Chart) {
    let floor = chart.floor();
    for (place, series) in chart.series.iter().enumerate() {
        let bar = |&[x, y]: &[f64; 2]| {
            let [middle, width] = chart.bar(place, x);
            let bar = Bar::new(middle, y.log10() - floor).base_offset(floor).width(width);
            bar.name(format!("{}: {}", series.title(), rounded(y)))
                .stroke((1.0, cx.colour(series.role())))
                .fill(cx.tint(series.role(), if series.is_published { 0.1 } else { 0.6 }))
        };
        let bars = series.points.iter().filter(|point| point[1] > 0.0).map(bar).collect();
        plot.bar_chart(
            BarChart::new(&series.name, bars)
                .element_formatter(Box::new(|bar, _| bar.name.clone())),
        );
    }
}

fn decades(GridInput { bounds: (low, high), .. }: GridInput) -> Vec<GridMark> {
    let mark = |value| GridMark { value, step_size: (high - low) / 3.0 };
    Chart::decades(low, high).into_iter().map(mark).collect()
}
