//! Fonts, spacing and the two themes, from the palette that the pictures use.

use crate::export::stand_in_font;
use crate::scene::{Role, Theme, Tone, system_font, text::FONTS};
use egui::{
    Color32, Context, FontData, FontDefinitions, FontFamily, FontId, Stroke, Style, TextStyle, vec2,
};
use egui::{FallbackRequest, FontInsert};
use std::sync::Arc;

pub fn colour(theme: Theme, tone: Tone) -> Color32 {
    let [red, green, blue] = theme.rgb(tone);
    Color32::from_rgb(red, green, blue)
}

pub fn egui_theme(theme: Theme) -> egui::Theme {
    if theme == Theme::Dark { egui::Theme::Dark } else { egui::Theme::Light }
}

/// Gives a context the program's look. Call it before the first frame.
pub fn install_style(ctx: &Context) {
    let mut fonts = FontDefinitions::default();
    for (place, font) in FONTS.into_iter().enumerate() {
        let name = format!("scene {place}");
        fonts.font_data.insert(name.clone(), FontData::from_static(font).into());
        fonts.families.entry(FontFamily::Proportional).or_default().insert(place, name);
    }
    ctx.set_fonts(fonts);
    ctx.add_font_provider(Arc::new(fallback_font));
    for theme in [Theme::Light, Theme::Dark] {
        ctx.style_mut_of(egui_theme(theme), |style| {
            set_measures(style);
            set_colours(style, theme);
        });
    }
}

/// The font for a character that the embedded fonts lack: the one that exported pictures use.
fn fallback_font(request: &FallbackRequest) -> Option<FontInsert> {
    let character = request.cluster.chars().next()?;
    let (name, data) = match system_font(character) {
        Some(font) => (
            format!("system {:p} {}", font.file, font.index),
            FontData { index: font.index, ..FontData::from_static(font.file) },
        ),
        None => ("stand-ins".to_owned(), FontData::from_owned(stand_in_font(character)?)),
    };
    Some(FontInsert::new(&name, data, Vec::new()))
}

fn set_measures(style: &mut Style) {
    let sizes = [
        (TextStyle::Small, 12.0),
        (TextStyle::Body, 13.5),
        (TextStyle::Button, 13.5),
        (TextStyle::Heading, 19.0),
    ];
    style.text_styles.extend(sizes.map(|(name, size)| (name, FontId::proportional(size))));
    style.interaction.selectable_labels = false;
    let spacing = &mut style.spacing;
    (spacing.item_spacing, spacing.button_padding) = (vec2(6.0, 6.0), vec2(8.0, 4.0));
    (spacing.interact_size.y, spacing.icon_width, spacing.tooltip_width) = (24.0, 16.0, 340.0);
    spacing.window_margin = 14.into();
    // The list of algorithms is taller than egui lets a popup be.
    spacing.default_area_size.y = 700.0;
    spacing.scroll = egui::style::ScrollStyle {
        bar_width: 7.0,
        floating_allocated_width: 0.0,
        foreground_color: true,
        dormant_background_opacity: 0.0,
        active_background_opacity: 0.0,
        dormant_handle_opacity: 0.2,
        active_handle_opacity: 0.35,
        ..egui::style::ScrollStyle::thin()
    };
}

fn set_colours(style: &mut Style, theme: Theme) {
    let [paper, panel, rule, text, muted, accent] =
        [Tone::Paper, Tone::Panel, Tone::Rule, Tone::Text, Tone::Muted, Role::Chain.into()]
            .map(|tone| colour(theme, tone));
    let visuals = &mut style.visuals;
    let raised = if theme == Theme::Light { paper } else { panel.lerp_to_gamma(rule, 0.55) };
    (visuals.panel_fill, visuals.extreme_bg_color, visuals.faint_bg_color) = (panel, paper, panel);
    visuals.window_fill = if theme == Theme::Light { paper } else { panel };
    visuals.window_stroke = Stroke::new(1.0, rule);
    (visuals.window_corner_radius, visuals.menu_corner_radius) = (10.into(), 8.into());
    (visuals.weak_text_color, visuals.hyperlink_color) = (Some(muted), accent);
    visuals.error_fg_color = colour(theme, Role::Removed.into());
    visuals.selection.bg_fill = panel.lerp_to_gamma(accent, 0.2);
    visuals.selection.stroke = Stroke::new(1.0, accent.lerp_to_gamma(text, 0.25));
    visuals.popup_shadow =
        egui::Shadow { offset: [0, 4], blur: 14, spread: 0, color: Color32::from_black_alpha(36) };
    visuals.window_shadow = visuals.popup_shadow;
    let widgets = &mut visuals.widgets;
    let edge = rule.lerp_to_gamma(muted, 0.15);
    let states = [
        (&mut widgets.noninteractive, panel, rule),
        (&mut widgets.inactive, raised, edge),
        (&mut widgets.hovered, raised.lerp_to_gamma(accent, 0.08), rule.lerp_to_gamma(accent, 0.5)),
        (&mut widgets.active, raised.lerp_to_gamma(accent, 0.16), accent),
        (&mut widgets.open, raised.lerp_to_gamma(accent, 0.08), edge),
    ];
    for (state, fill, edge) in states {
        (state.bg_fill, state.weak_bg_fill, state.bg_stroke) = (fill, fill, Stroke::new(1.0, edge));
        (state.fg_stroke, state.corner_radius, state.expansion) =
            (Stroke::new(1.4, text), 6.into(), 0.0);
    }
}
