// The DXF of AutoCAD 2007, which is the first in UTF-8. It has the tables and objects that AutoCAD insists
// on.
#include "drawing/sheet/marks.hpp"
#include "io/fail.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace inkpass::drawing {
namespace {

/// The nearest of the weights that DXF allows, in hundredths of a millimetre.
int dxf_weight(double millimetres) {
    constexpr std::array weights{5,  9,  13, 15, 18,  20,  25,  30,  35,  40,  50, 53,
                                 60, 70, 80, 90, 100, 106, 120, 140, 158, 200, 211};
    return std::ranges::min(weights, {}, [&](int weight) { return std::abs(weight - millimetres * 100); });
}

/// In a TEXT, ^, %% and \U+ start codes.
std::string dxf_text(std::u32string_view text) {
    constexpr std::size_t longest = 250;
    std::u32string escaped;
    for (std::size_t index = 0; index < std::min(text.size(), longest); ++index) {
        const std::u32string_view rest = text.substr(index);
        const bool percents = rest.starts_with(U"%%") || (index > 0 && text.substr(index - 1, 2) == U"%%");
        const bool code = rest[0] == '\\' && rest.size() > 2 && rest[2] == '+';
        escaped += rest[0] == '^' ? U"^ " : percents ? U"%%%" : code ? U"\\U+005C" : rest.substr(0, 1);
    }
    return to_utf8(escaped);
}

class DxfWriter {
public:
    DxfWriter(const Drawing& drawing, const Style& style, const Sheet& sheet)
        : layers_{make_layers(drawing, style, sheet, false)}, size_{drawing.size}, in_metres_{drawing.scale >
                                                                                              0},
          scale_{in_metres_ ? drawing.scale * sheet.unit : 1.0}, origin_{in_metres_ ? sheet.origin
                                                                                    : glm::dvec2{0}},
          decimals_{std::clamp(3 - static_cast<int>(std::floor(std::log10(scale_))), 1, 15)} {}

    std::string write() && {
        section("CLASSES", [] {});
        section("TABLES", [&] { add_tables(); });
        section("BLOCKS", [&] {
            add_block("*Model_Space", model_space);
            add_block("*Paper_Space", paper_space);
        });
        section("ENTITIES", [&] {
            for (const Layer& layer : layers_) {
                add_entities(layer);
            }
        });
        section("OBJECTS", [&] { add_objects(); });
        add(0, "EOF");
        const std::string body = std::exchange(text_, {});
        section("HEADER", [&] { add_header(); });
        return text_ + body;
    }

private:
    /// The handles that are needed before their objects are written.
    enum Handle : unsigned {
        none,
        model_space,
        paper_space,
        root,
        groups,
        plot_styles,
        plot_style,
        first_free
    };

    /// Adds pairs of a group code and a value. Lengths are doubles, and points are on the paper.
    template <class Value, class... More>
    void add(int code, const Value& value, const More&... more) {
        if constexpr (std::is_same_v<Value, glm::dvec2>) {
            const glm::dvec2 point = origin_ + value * scale_;
            add(code, point.x, code + 10, point.y);
        } else if constexpr (std::is_same_v<Value, Handle>) {
            add(code, fmt::format("{:X}", static_cast<unsigned>(value)));
        } else if constexpr (std::is_floating_point_v<Value>) {
            add(code, decimal(value, decimals_));
        } else {
            fmt::format_to(std::back_inserter(text_), "{:3}\n{}\n", code, value);
        }
        if constexpr (sizeof...(more) > 0) {
            add(more...);
        }
    }

    Handle new_handle() { return Handle{next_handle_++}; }

    template <class Content>
    void section(std::string_view name, Content content) {
        add(0, "SECTION", 2, name);
        content();
        add(0, "ENDSEC");
    }

    void add_header() {
        constexpr int metres = 6;
        constexpr int millimetres = 4;
        add(9, "$ACADVER", 1, "AC1021", 9, "$DWGCODEPAGE", 3, "ANSI_1252", 9, "$HANDSEED", 5, new_handle());
        add(9, "$INSUNITS", 70, in_metres_ ? metres : millimetres, 9, "$MEASUREMENT", 70, 1);
        add(9, "$EXTMIN", 10, glm::dvec2{0}, 30, 0, 9, "$EXTMAX", 10, size_, 30, 0, 9, "$LWDISPLAY", 290, 1);
    }

    void start_table(std::string_view name, std::size_t count) {
        table_ = new_handle();
        add(0, "TABLE", 2, name, 5, table_, 330, none, 100, "AcDbSymbolTable", 70, count);
    }

    void add_record(std::string_view type, std::string_view subclass, std::string_view name,
                    Handle handle = none) {
        add(0, type, type == "DIMSTYLE" ? 105 : 5, handle == none ? new_handle() : handle, 330, table_);
        add(100, "AcDbSymbolTableRecord", 100, subclass, 2, name, 70, 0);
    }

    static bool is_dashed(const Layer& layer) {
        return !layer.strokes.empty() && !layer.strokes[0].pen.dashes.empty();
    }

    void add_line_type(std::string_view name, const std::vector<double>& dashes) {
        add_record("LTYPE", "AcDbLinetypeTableRecord", name);
        add(3, "", 72, 65, 73, dashes.size(), 40, std::reduce(dashes.begin(), dashes.end()) * scale_);
        for (std::size_t index = 0; index < dashes.size(); ++index) {
            add(49, dashes[index] * (index % 2 == 0 ? scale_ : -scale_), 74, 0);
        }
    }

    void add_layer(const Layer& layer) {
        constexpr int ink = 7; // black on paper, and white on a dark screen
        add_record("LAYER", "AcDbLayerTableRecord", layer.name);
        add(62, ink);
        const Color& color = layer.color;
        const glm::vec3 on_white = glm::mix(glm::vec3{1}, glm::vec3{color.r, color.g, color.b}, color.a);
        if (const unsigned rgb = packed_rgb({on_white.r, on_white.g, on_white.b}); rgb != 0) {
            add(420, rgb);
        }
        constexpr int default_weight = -3;
        add(6, is_dashed(layer) ? layer.name : "Continuous", 370,
            layer.strokes.empty() ? default_weight : dxf_weight(layer.strokes[0].pen.weight), 390,
            plot_style);
    }

    void add_tables() {
        start_table("VPORT", 1);
        add_record("VPORT", "AcDbViewportTableRecord", "*Active");
        add(10, 0, 20, 0, 11, 1, 21, 1, 12, size_ / 2.0, 40, size_.y * scale_, 41, size_.x / size_.y, 0,
            "ENDTAB");

        start_table("LTYPE", 3 + std::ranges::count_if(layers_, is_dashed));
        for (const std::string_view name : {"ByBlock", "ByLayer", "Continuous"}) {
            add_line_type(name, {});
        }
        for (const Layer& layer : layers_) {
            if (is_dashed(layer)) {
                add_line_type(layer.name, layer.strokes[0].pen.dashes);
            }
        }
        add(0, "ENDTAB");

        start_table("LAYER", layers_.size() + 1);
        add_layer({.name = "0"});
        for (const Layer& layer : layers_) {
            add_layer(layer);
        }
        add(0, "ENDTAB");

        start_table("STYLE", 1);
        add_record("STYLE", "AcDbTextStyleTableRecord", "Standard");
        add(40, 0, 41, 1, 50, 0, 71, 0, 42, 1, 3, "arial.ttf", 4, "", 0, "ENDTAB");
        for (const std::string_view name : {"VIEW", "UCS"}) {
            start_table(name, 0);
            add(0, "ENDTAB");
        }
        start_table("APPID", 1);
        add_record("APPID", "AcDbRegAppTableRecord", "ACAD");
        add(0, "ENDTAB");
        start_table("DIMSTYLE", 1);
        add(100, "AcDbDimStyleTable");
        add_record("DIMSTYLE", "AcDbDimStyleTableRecord", "Standard");
        add(0, "ENDTAB");
        start_table("BLOCK_RECORD", 2);
        add_record("BLOCK_RECORD", "AcDbBlockTableRecord", "*Model_Space", model_space);
        add_record("BLOCK_RECORD", "AcDbBlockTableRecord", "*Paper_Space", paper_space);
        add(0, "ENDTAB");
    }

    void start_entity(std::string_view type, std::string_view layer, Handle owner = model_space) {
        add(0, type, 5, new_handle(), 330, owner, 100, "AcDbEntity", 8, layer);
    }

    void add_block(std::string_view name, Handle owner) {
        start_entity("BLOCK", "0", owner);
        add(100, "AcDbBlockBegin", 2, name, 70, 0, 10, 0, 20, 0, 30, 0, 3, name, 1, "");
        start_entity("ENDBLK", "0", owner);
        add(100, "AcDbBlockEnd");
    }

    void add_entities(const Layer& layer) {
        if (!layer.fill.empty()) {
            constexpr int polyline_boundary = 2;
            start_entity("HATCH", layer.name);
            add(100, "AcDbHatch", 10, 0, 20, 0, 30, 0, 210, 0, 220, 0, 230, 1);
            add(2, "SOLID", 70, 1, 71, 0, 91, layer.fill.size());
            for (const std::vector<glm::dvec2>& ring : layer.fill) {
                add(92, polyline_boundary, 72, 0, 73, 1, 93, ring.size());
                for (const glm::dvec2 point : ring) {
                    add(10, point);
                }
                add(97, 0);
            }
            add(75, 0, 76, 1, 98, 0);
        }
        for (const auto& [pen, lines] : layer.strokes) {
            for (const Polyline& line : lines) {
                constexpr int dashes_run_round_corners = 128;
                start_entity("LWPOLYLINE", layer.name);
                if (pen.weight != layer.strokes[0].pen.weight) {
                    add(370, dxf_weight(pen.weight));
                }
                add(100, "AcDbPolyline", 90, line.points.size(), 70,
                    dashes_run_round_corners + (line.closed ? 1 : 0));
                for (const glm::dvec3& point : line.points) {
                    add(10, glm::dvec2{point});
                }
            }
        }
        for (const Lettering& letters : layer.letters) {
            constexpr double capital_height = 0.72;
            start_entity("TEXT", layer.name);
            add(100, "AcDbText", 10, letters.start, 30, 0, 40, letters.size * capital_height * scale_);
            add(1, dxf_text(letters.text), 100, "AcDbText");
        }
    }

    void add_objects() {
        add(0, "DICTIONARY", 5, root, 330, none, 100, "AcDbDictionary", 281, 1);
        add(3, "ACAD_GROUP", 350, groups, 3, "ACAD_PLOTSTYLENAME", 350, plot_styles);
        add(0, "DICTIONARY", 5, groups, 330, root, 100, "AcDbDictionary", 281, 1);
        add(0, "ACDBDICTIONARYWDFLT", 5, plot_styles, 330, root, 100, "AcDbDictionary", 281, 1);
        add(3, "Normal", 350, plot_style, 100, "AcDbDictionaryWithDefault", 340, plot_style);
        add(0, "ACDBPLACEHOLDER", 5, plot_style, 330, plot_styles);
    }

    std::vector<Layer> layers_;
    glm::dvec2 size_;
    bool in_metres_;
    double scale_; ///< The file's units for each millimetre of paper.
    glm::dvec2 origin_;
    int decimals_;
    std::string text_;
    unsigned next_handle_ = first_free;
    Handle table_ = none;
};

} // namespace

std::string to_dxf(const Drawing& drawing, const Style& style, const Sheet& sheet) {
    if (!sheet.underlay.empty()) {
        fail("a DXF cannot hold an underlay: write an SVG or a PDF");
    }
    return DxfWriter{drawing, style, sheet}.write();
}

} // namespace inkpass::drawing
