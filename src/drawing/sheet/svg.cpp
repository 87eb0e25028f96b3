// One user unit is a millimetre. Each layer is a group that Inkscape and plotters' programs take as a layer.
#include "drawing/sheet/marks.hpp"

#include <fmt/core.h>

namespace inkpass::drawing {
namespace {

std::string xml_text(std::u32string_view text) {
    std::string escaped;
    for (const char byte : to_utf8(text)) {
        escaped += byte == '<' ? "&lt;" : byte == '>' ? "&gt;" : byte == '&' ? "&amp;" : std::string{byte};
    }
    return escaped;
}

void append_base64(std::string& text, std::string_view bytes) {
    constexpr std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (std::size_t first = 0; first < bytes.size(); first += 3) {
        const std::string_view three = bytes.substr(first, 3);
        unsigned bits = 0;
        for (std::size_t index = 0; index < 3; ++index) {
            bits = bits << 8U | (index < three.size() ? static_cast<unsigned char>(three[index]) : 0U);
        }
        for (unsigned index = 0; index < 4; ++index) {
            text += index <= three.size() ? digits[bits >> (18 - 6 * index) & 63U] : '=';
        }
    }
}

/// `attribute` is "fill" or "stroke".
std::string paint(std::string_view attribute, const Color& color) {
    return fmt::format(R"({}="#{:06x}")", attribute, packed_rgb(color)) +
           (color.a < 1 ? fmt::format(R"( {}-opacity="{}")", attribute, decimal(color.a)) : "");
}

class SvgWriter {
public:
    explicit SvgWriter(glm::dvec2 size) : size_{size} {}

    std::string write(const Drawing& drawing, const Style& style, const Sheet& sheet) && {
        const std::vector<Layer> layers = make_layers(drawing, style, sheet, true);
        text_ = fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"
 xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"
 width="{0}mm" height="{1}mm" viewBox="0 0 {0} {1}" fill="none" stroke-linecap="round" stroke-linejoin="round">
)",
                            decimal(size_.x), decimal(size_.y));
        if (!sheet.title.empty()) {
            text_ += "<title>" + xml_text(printable(sheet.title)) + "</title>\n";
        }
        if (style.paper.a > 0) {
            text_ += fmt::format("<rect id=\"paper\" width=\"{}\" height=\"{}\" {}/>\n", decimal(size_.x),
                                 decimal(size_.y), paint("fill", style.paper));
        }
        if (!sheet.underlay.empty()) {
            const Underlay underlay{drawing, sheet};
            text_ += fmt::format(R"(<image id="underlay" x="{}" y="{}" width="{}" height="{}" )"
                                 R"(preserveAspectRatio="none" xlink:href="data:image/png;base64,)",
                                 decimal(underlay.corner.x), decimal(underlay.corner.y),
                                 decimal(underlay.size.x), decimal(underlay.size.y));
            append_base64(text_, sheet.underlay);
            text_ += "\"/>\n";
        }
        for (const Layer& layer : layers) {
            add_layer(layer);
        }
        return std::move(text_ += "</svg>\n");
    }

private:
    void add_layer(const Layer& layer) {
        text_ +=
            fmt::format("<g id=\"{0}\" inkscape:groupmode=\"layer\" inkscape:label=\"{0}\">\n", layer.name);
        if (!layer.fill.empty()) {
            text_ += "<path " + paint("fill", layer.color) + R"( fill-rule="evenodd" d=")";
            for (const std::vector<glm::dvec2>& ring : layer.fill) {
                add_points(ring, true);
            }
            text_ += "\"/>\n";
        }
        for (const auto& [pen, lines] : layer.strokes) {
            std::string attributes =
                paint("stroke", pen.color) + " stroke-width=\"" + decimal(pen.weight) + '"';
            for (std::size_t index = 0; index < pen.dashes.size(); ++index) {
                attributes += (index == 0 ? R"( stroke-linecap="butt" stroke-dasharray=")" : " ") +
                              decimal(pen.dashes[index]) + (index + 1 == pen.dashes.size() ? "\"" : "");
            }
            // Readers limit the number of elements and the length of an attribute, so lines share paths.
            constexpr std::size_t lines_in_a_path = 256;
            for (std::size_t index = 0; index < lines.size(); ++index) {
                if (index % lines_in_a_path == 0) {
                    text_ += (index > 0 ? "\"/>\n<path " : "<path ") + attributes + " d=\"";
                }
                add_points(lines[index].points, lines[index].closed);
            }
            text_ += "\"/>\n";
        }
        for (const Lettering& letters : layer.letters) {
            text_ += fmt::format(R"(<text x="{}" y="{}" font-family="Helvetica, Arial, sans-serif" )"
                                 "font-size=\"{}\" {}>{}</text>\n",
                                 decimal(letters.start.x), decimal(size_.y - letters.start.y),
                                 decimal(letters.size), paint("fill", layer.color), xml_text(letters.text));
        }
        text_ += "</g>\n";
    }

    template <class Point>
    void add_points(const std::vector<Point>& points, bool closed) {
        char command = 'M';
        for (const Point& point : points) {
            text_.append(1, command)
                .append(decimal(point.x))
                .append(1, ' ')
                .append(decimal(size_.y - point.y));
            command = 'L';
        }
        text_ += closed ? "Z" : "";
    }

    glm::dvec2 size_;
    std::string text_;
};

} // namespace

std::string to_svg(const Drawing& drawing, const Style& style, const Sheet& sheet) {
    return SvgWriter{drawing.size}.write(drawing, style, sheet);
}

} // namespace inkpass::drawing
