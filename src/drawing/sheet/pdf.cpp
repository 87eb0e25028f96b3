// One page, through qpdf. Each layer is an optional content group.
#include "drawing/sheet/marks.hpp"
#include "io/fail.hpp"
#include "io/files.hpp"

#include <qpdf/qpdf-c.h> // clang cannot compile the C++ headers of qpdf 11.3 as C++20

#define STBTT_STATIC
#define STB_TRUETYPE_IMPLEMENTATION
#include <stb_truetype.h>

#include <algorithm>
#include <map>

namespace inkpass::drawing {
namespace {

using Object = qpdf_oh;
using Members = std::initializer_list<std::pair<const char*, Object>>;

constexpr double points_per_millimetre = 72 / 25.4;

/// A PDF string of any letters.
std::string utf16_string(std::u32string_view text) {
    std::string digits = "<feff";
    for (const std::uint32_t letter : text) {
        digits += letter < 0x10000
                      ? fmt::format("{:04x}", letter)
                      : fmt::format("{:04x}{:04x}", 0xD7C0 + (letter >> 10U), 0xDC00 + (letter & 0x3FFU));
    }
    return digits + '>';
}

/// Owns the objects of a PDF file.
class Document {
public:
    Document() {
        qpdf_silence_errors(pdf_);
        qpdf_set_suppress_warnings(pdf_, QPDF_TRUE);
        qpdf_empty_pdf(pdf_);
    }
    Document(const Document&) = delete;
    Document& operator=(const Document&) = delete;
    ~Document() { qpdf_cleanup(&pdf_); }

    /// An object in PDF's own notation. A dictionary can take further members.
    Object parse(const std::string& text, Members members = {}) {
        return set(qpdf_oh_parse(pdf_, text.c_str()), members);
    }
    Object indirect(const std::string& text, Members members = {}) {
        return qpdf_make_indirect_object(pdf_, parse(text, members));
    }
    Object set(Object dictionary, Members members) {
        for (const auto& [key, value] : members) {
            qpdf_oh_replace_key(pdf_, dictionary, key, value);
        }
        return dictionary;
    }

    Object array(const std::vector<Object>& items) {
        const Object list = qpdf_oh_new_array(pdf_);
        for (const Object item : items) {
            qpdf_oh_append_item(pdf_, list, item);
        }
        return list;
    }

    Object stream(std::string_view bytes, Members members = {}) {
        const Object made = qpdf_oh_new_stream(pdf_);
        qpdf_oh_replace_stream_data(pdf_, made, reinterpret_cast<const unsigned char*>(bytes.data()),
                                    bytes.size(), parse("null"), parse("null"));
        set(qpdf_oh_get_dict(pdf_, made), members);
        return made;
    }

    std::string write(Object page, Members catalogue, Object info) {
        qpdf_add_page(pdf_, pdf_, page, QPDF_FALSE);
        set(qpdf_get_root(pdf_), catalogue);
        set(qpdf_get_trailer(pdf_), {{"/Info", info}});
        qpdf_init_write_memory(pdf_);
        qpdf_set_minimum_pdf_version(pdf_, "1.6");
        qpdf_set_deterministic_ID(pdf_, QPDF_TRUE);
        qpdf_set_decode_level(pdf_, qpdf_dl_none);
        qpdf_write(pdf_);
        if (qpdf_has_error(pdf_) == QPDF_TRUE) {
            fail("cannot make the PDF: {}", qpdf_get_error_full_text(pdf_, qpdf_get_error(pdf_)));
        }
        return {reinterpret_cast<const char*>(qpdf_get_buffer(pdf_)), qpdf_get_buffer_length(pdf_)};
    }

private:
    qpdf_data pdf_ = qpdf_init();
};

std::string rgb_text(const Color& color) {
    const unsigned rgb = packed_rgb(color);
    return decimal((rgb >> 16U) / 255.0) + ' ' + decimal((rgb >> 8U & 255U) / 255.0) + ' ' +
           decimal((rgb & 255U) / 255.0);
}

/// A TrueType file, and the glyphs of it that are used.
class EmbeddedFont {
public:
    explicit EmbeddedFont(const std::filesystem::path& path) : bytes_{io::read_bytes(path, largest_font)} {
        const auto* data = reinterpret_cast<const unsigned char*>(bytes_.data());
        if (!bytes_.starts_with(std::string_view{"\0\1\0\0", 4}) || !has_whole_tables() ||
            stbtt_InitFont(&font_, data, 0) == 0) {
            fail("{} is not a TrueType font", io::path_text(path));
        }
    }
    EmbeddedFont(const EmbeddedFont&) = delete;
    EmbeddedFont& operator=(const EmbeddedFont&) = delete;
    ~EmbeddedFont() = default;

    /// The string that shows this text.
    std::string encode(std::u32string_view text) {
        std::string codes;
        for (const char32_t letter : text) {
            const int glyph = stbtt_FindGlyphIndex(&font_, static_cast<int>(letter));
            int advance = 0;
            stbtt_GetGlyphHMetrics(&font_, glyph, &advance, nullptr);
            widths_[glyph] =
                std::lround(static_cast<float>(advance) * stbtt_ScaleForMappingEmToPixels(&font_, 1000));
            codes += fmt::format("{:04x}", glyph);
        }
        return '<' + codes + '>';
    }

    Object add_to(Document& pdf) const {
        const Object file = pdf.stream(bytes_, {{"/Length1", pdf.parse(std::to_string(bytes_.size()))}});
        const Object descriptor =
            pdf.indirect("<< /Type /FontDescriptor /FontName /Lettering /Flags 4 /ItalicAngle 0 /StemV 80 "
                         "/FontBBox [-200 -250 1200 950] /Ascent 950 /Descent -250 /CapHeight 720 >>",
                         {{"/FontFile2", file}});
        std::string widths;
        for (const auto& [glyph, width] : widths_) {
            widths += fmt::format("{} [{}] ", glyph, width);
        }
        const Object glyphs =
            pdf.indirect("<< /Type /Font /Subtype /CIDFontType2 /BaseFont /Lettering /CIDToGIDMap /Identity "
                         "/CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) /Supplement 0 >> >>",
                         {{"/FontDescriptor", descriptor}, {"/W", pdf.parse('[' + widths + ']')}});
        return pdf.indirect("<< /Type /Font /Subtype /Type0 /BaseFont /Lettering /Encoding /Identity-H >>",
                            {{"/DescendantFonts", pdf.array({glyphs})}});
    }

private:
    static constexpr std::size_t largest_font = std::size_t{64} << 20U;

    /// stb_truetype checks no bounds, so a file that is cut short must not reach it.
    [[nodiscard]] bool has_whole_tables() const {
        const auto number_at = [&](std::size_t offset, std::size_t size) {
            std::size_t number = 0;
            for (const char byte : std::string_view{bytes_}.substr(offset, size)) {
                number = number << 8U | static_cast<unsigned char>(byte);
            }
            return number;
        };
        const std::size_t end = 12 + 16 * number_at(4, 2);
        bool whole = end <= bytes_.size();
        for (std::size_t entry = 12; whole && entry < end; entry += 16) {
            whole = number_at(entry + 8, 4) + number_at(entry + 12, 4) <= bytes_.size();
        }
        return whole;
    }

    std::string bytes_;
    stbtt_fontinfo font_{};
    std::map<int, long> widths_;
};

class PdfWriter {
public:
    explicit PdfWriter(const Sheet& sheet) : sheet_{sheet} {}

    std::string write(const Drawing& drawing, const Style& style) && {
        const std::vector<Layer> layers = make_layers(drawing, style, sheet_, true);
        // A page may be 14,400 units long, so a longer one has a longer unit.
        const double unit =
            std::ceil(std::max(drawing.size.x, drawing.size.y) * points_per_millimetre / 14400);
        const glm::dvec2 page_size = drawing.size * (points_per_millimetre / unit);
        content_ = fmt::format("{0} 0 0 {0} 0 0 cm 1 j\n", decimal(points_per_millimetre / unit, 9));
        if (style.paper.a > 0) {
            set_color(style.paper);
            content_ += fmt::format("0 0 {} {} re f\n", decimal(drawing.size.x), decimal(drawing.size.y));
        }
        if (!sheet_.underlay.empty()) {
            add_underlay({drawing, sheet_});
        }
        for (const Layer& layer : layers) {
            add_layer(layer);
        }
        if (font_) {
            pdf_.set(fonts_, {{"/Embedded", font_->add_to(pdf_)}});
        }
        const Object page =
            pdf_.indirect(fmt::format("<< /Type /Page /MediaBox [0 0 {} {}] /UserUnit {} >>",
                                      decimal(page_size.x, 4), decimal(page_size.y, 4), decimal(unit)),
                          {{"/Resources", resources_}, {"/Contents", pdf_.stream(content_)}});
        const Object order =
            pdf_.parse("<< >>", {{"/Order", pdf_.array({groups_.rbegin(), groups_.rend()})}});
        return pdf_.write(
            page,
            {{"/OCProperties", pdf_.parse("<< >>", {{"/OCGs", pdf_.array(groups_)}, {"/D", order}})},
             {"/ViewerPreferences", pdf_.parse("<< /PrintScaling /None >>")}},
            pdf_.indirect("<< /Producer (Inkpass) /Title " + utf16_string(printable(sheet_.title)) + " >>"));
    }

private:
    void set_color(const Color& color) {
        const std::string alpha = decimal(std::clamp(color.a, 0.0F, 1.0F));
        const std::string state = "/Alpha" + alpha;
        pdf_.set(states_, {{state.c_str(), pdf_.parse(fmt::format("<< /CA {0} /ca {0} >>", alpha))}});
        content_ += fmt::format("{0} rg {0} RG {1} gs\n", rgb_text(color), state);
    }

    /// PDF reads a PNG's compressed rows as they are.
    void add_underlay(const Underlay& underlay) {
        std::string rows;
        for (const std::string_view chunk : underlay.data) {
            rows += chunk;
        }
        const std::string width = std::to_string(underlay.pixels.x);
        const Object image = pdf_.stream(
            rows, {{"/Subtype", pdf_.parse("/Image")},
                   {"/Width", pdf_.parse(width)},
                   {"/Height", pdf_.parse(std::to_string(underlay.pixels.y))},
                   {"/ColorSpace", pdf_.parse("/DeviceRGB")},
                   {"/BitsPerComponent", pdf_.parse("8")},
                   {"/Filter", pdf_.parse("/FlateDecode")},
                   {"/DecodeParms", pdf_.parse("<< /Predictor 15 /Colors 3 /Columns " + width + " >>")}});
        pdf_.set(resources_, {{"/XObject", pdf_.parse("<< >>", {{"/Underlay", image}})}});
        set_color({});
        content_ +=
            fmt::format("q {} 0 0 {} {} {} cm /Underlay Do Q\n", decimal(underlay.size.x),
                        decimal(underlay.size.y), decimal(underlay.corner.x), decimal(underlay.corner.y));
    }

    void add_layer(const Layer& layer) {
        groups_.push_back(pdf_.indirect(fmt::format("<< /Type /OCG /Name ({}) >>", layer.name)));
        pdf_.set(properties_, {{fmt::format("/{}", layer.name).c_str(), groups_.back()}});
        content_ += fmt::format("/OC /{} BDC\n", layer.name);
        set_color(layer.color);
        for (const std::vector<glm::dvec2>& ring : layer.fill) {
            add_points(ring);
            content_ += "h\n";
        }
        content_ += layer.fill.empty() ? "" : "f*\n";
        for (const auto& [pen, lines] : layer.strokes) {
            content_ += decimal(pen.weight) + (pen.dashes.empty() ? " w 1 J [" : " w 0 J [");
            for (const double dash : pen.dashes) {
                content_ += decimal(dash) + ' ';
            }
            content_ += "] 0 d\n";
            for (const Polyline& line : lines) {
                add_points(line.points);
                content_ += line.closed ? "s\n" : "S\n";
            }
        }
        for (const Lettering& letters : layer.letters) {
            add_letters(letters);
        }
        content_ += "EMC\n";
    }

    template <class Point>
    void add_points(const std::vector<Point>& points) {
        std::string_view operation = " m ";
        for (const Point& point : points) {
            content_.append(decimal(point.x)).append(1, ' ').append(decimal(point.y)).append(operation);
            operation = " l ";
        }
    }

    void add_letters(const Lettering& letters) {
        std::string in_latin1 = "<";
        for (const std::uint32_t letter : letters.text) {
            in_latin1 += fmt::format("{:02x}", letter <= 0xFF ? letter : std::uint32_t{'?'});
        }
        const bool fits = std::ranges::max(letters.text) <= 0xFF;
        const bool embeds = !fits && !sheet_.font.empty();
        if (embeds && !font_) {
            font_.emplace(sheet_.font);
        }
        const std::string shown = embeds && font_ ? font_->encode(letters.text) : in_latin1 + '>';
        const std::string line =
            fmt::format("BT /{} {} Tf {} {} Td {} Tj ET\n", embeds ? "Embedded" : "Helvetica",
                        decimal(letters.size), decimal(letters.start.x), decimal(letters.start.y), shown);
        content_ +=
            fits ? line : "/Span << /ActualText " + utf16_string(letters.text) + " >> BDC\n" + line + "EMC\n";
    }

    const Sheet& sheet_;
    Document pdf_;
    std::string content_;
    std::vector<Object> groups_;
    std::optional<EmbeddedFont> font_;
    Object states_ = pdf_.indirect("<< >>");
    Object properties_ = pdf_.indirect("<< >>");
    Object fonts_ = pdf_.indirect(
        "<< /Helvetica << /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >> >>");
    Object resources_ =
        pdf_.indirect("<< >>", {{"/ExtGState", states_}, {"/Properties", properties_}, {"/Font", fonts_}});
};

} // namespace

std::string to_pdf(const Drawing& drawing, const Style& style, const Sheet& sheet) {
    return PdfWriter{sheet}.write(drawing, style);
}

} // namespace inkpass::drawing
