// The title and the credit stand at the lower left, and the scale bar and the north arrow at the lower right.
#include "drawing/sheet/marks.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numbers>

namespace inkpass::drawing {
namespace {

// In millimetres on A3. They grow and shrink with the paper, though less than it does.
constexpr double legend_margin = 7;
constexpr double title_size = 4.2;
constexpr double note_size = 2.6;
constexpr double longest_bar = 60;
constexpr double bar_height = 1.2;
constexpr double arrow_radius = 4;

/// In ems, for the widest of the usual faces.
double width_of(std::u32string_view text) {
    double width = 0;
    for (const char32_t letter : text) {
        const bool narrow = std::u32string_view{U" .,:;'ijlIft()"}.find(letter) != std::u32string_view::npos;
        width += letter >= 0x2E80 ? 1.0 : narrow ? 0.33 : letter >= 'A' && letter <= 'Z' ? 0.72 : 0.6;
    }
    return width;
}

/// The greatest of 1, 2 and 5 times a power of ten that is not above the length.
double round_length(double length) {
    const double power = std::pow(10.0, std::floor(std::log10(length)));
    return power * (length >= 5 * power ? 5 : length >= 2 * power ? 2 : 1);
}

std::string length_text(double metres) {
    return metres >= 1000 ? fmt::format("{:g} km", metres / 1000)
           : metres >= 1  ? fmt::format("{:g} m", metres)
                          : fmt::format("{:g} mm", metres * 1000);
}

std::string scale_text(double denominator) {
    const auto figure = [](double number) {
        return decimal(number, number < 10 ? 2 : number < 1000 ? 1 : 0);
    };
    return denominator > 0.9999 ? "1:" + figure(denominator) : figure(1 / denominator) + ":1";
}

class LegendMaker {
public:
    LegendMaker(Legend& legend, glm::dvec2 paper)
        : legend_{legend}, width_{paper.x}, zoom_{std::min(std::sqrt(std::min(paper.x, paper.y) / 297),
                                                           std::min(paper.x, paper.y) / 120)},
          margin_{legend_margin * zoom_}, right_{paper.x - margin_} {}

    void add_north(glm::dvec2 north) {
        const double radius = arrow_radius * zoom_;
        const glm::dvec2 center{right_ - radius, margin_ + radius * 0.6};
        const glm::dvec2 ahead = glm::normalize(north) * radius;
        const glm::dvec2 aside = glm::dvec2{-ahead.y, ahead.x} * 0.45;
        constexpr int sides = 48;
        std::vector<glm::dvec2> circle;
        for (int corner = 0; corner < sides; ++corner) {
            const double angle = 2 * std::numbers::pi * corner / sides;
            circle.push_back(center + radius * glm::dvec2{std::cos(angle), std::sin(angle)});
        }
        add_outline(circle);
        const glm::dvec2 notch = center - ahead * 0.4;
        const glm::dvec2 tail = center - ahead * 0.89;
        add_outline({center + ahead, tail + aside, notch, tail - aside});
        legend_.layer.fill.push_back({center + ahead, tail + aside, notch});
        add_centered("N", center + ahead * 1.4 - glm::dvec2{0, 0.36 * note_size * zoom_});
        right_ -= 4.5 * radius;
        top_ = center.y + 1.75 * radius;
    }

    void add_scale_bar(double metres_per_millimetre) {
        const double metres = round_length(longest_bar * zoom_ * metres_per_millimetre);
        const double length = metres / metres_per_millimetre;
        right_ -= note_size * zoom_;
        const double left = right_ - length;
        const double top = margin_ + bar_height * zoom_;
        const auto block = [&](double from, double to) {
            return std::vector<glm::dvec2>{{from, margin_}, {to, margin_}, {to, top}, {from, top}};
        };
        add_outline(block(left, right_));
        const int blocks = fmt::format("{:e}", metres).starts_with('2') ? 4 : 5;
        for (int index = 0; index < blocks; ++index) {
            const double start = left + length * index / blocks;
            if (index % 2 == 0) {
                legend_.layer.fill.push_back(block(start, start + length / blocks));
            }
            if (index > 0) {
                legend_.layer.strokes[0].lines.push_back({{{start, margin_, 0}, {start, top, 0}}});
            }
        }
        const double baseline = top + 1.1 * zoom_;
        add_centered("0", {left, baseline});
        add_centered(length_text(metres), {right_, baseline});
        const std::u32string scale = printable(scale_text(metres_per_millimetre * 1000));
        right_ = left - (width_of(scale) + 1) * title_size * zoom_;
        legend_.layer.letters.push_back({scale, {right_, margin_}, title_size * zoom_});
        top_ = std::max(top_, baseline + note_size * zoom_);
    }

    void add_texts(const std::string& title, const std::string& credit) {
        const double padding = margin_ / 4;
        if (top_ > 0) {
            legend_.panels.push_back({{{right_ - padding, -1}, {width_ + 1, top_ + padding}}});
        }
        glm::dvec2 corner{margin_, margin_};
        for (const auto& [given, largest] : {std::pair{&credit, note_size}, {&title, title_size}}) {
            if (const std::u32string text = printable(*given); !text.empty()) {
                const double room = std::max(right_ - 2 * margin_, margin_);
                const double size = std::min(largest * zoom_, room / width_of(text));
                legend_.layer.letters.push_back({text, {margin_, corner.y}, size});
                corner = {std::max(corner.x, margin_ + size * width_of(text)), corner.y + 1.45 * size};
            }
        }
        if (corner.y > margin_) {
            legend_.panels.push_back({{{-1, -1}, {corner.x + padding, corner.y}}});
        }
    }

private:
    void add_outline(const std::vector<glm::dvec2>& ring) {
        Polyline& line = legend_.layer.strokes[0].lines.emplace_back();
        line.closed = true;
        for (const glm::dvec2 point : ring) {
            line.points.emplace_back(point, 0);
        }
    }

    void add_centered(const std::string& given, glm::dvec2 middle) {
        const std::u32string text = printable(given);
        const double size = note_size * zoom_;
        legend_.layer.letters.push_back({text, {middle.x - size * width_of(text) / 2, middle.y}, size});
    }

    Legend& legend_;
    double width_;
    double zoom_;
    double margin_;
    double right_;   ///< Of the room that is still free.
    double top_ = 0; ///< Of what stands at the right.
};

} // namespace

Legend::Legend(const Drawing& drawing, const Style& style, const Sheet& sheet)
    : layer{.name = "sheet", .color = style.sheet.color} {
    LegendMaker maker{*this, drawing.size};
    if (style.sheet.weight > 0) {
        layer.strokes.push_back({style.sheet, {}});
        if (sheet.north && std::isnormal(glm::length(*sheet.north))) {
            maker.add_north(*sheet.north);
        }
        if (sheet.scale_bar && drawing.scale > 0) {
            maker.add_scale_bar(drawing.scale * sheet.unit);
        }
        maker.add_texts(sheet.title, sheet.credit);
    } else {
        maker.add_texts({}, sheet.credit); // a licence asks for it
    }
    if (style.cut_fill.pattern != Pattern::solid) { // such a style may be for a pen, which cannot fill
        layer.fill.clear();
    }
    std::erase_if(layer.strokes, [](const Strokes& strokes) { return strokes.lines.empty(); });
}

} // namespace inkpass::drawing
