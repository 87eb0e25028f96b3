// Reads the format of Adobe's "Cube LUT Specification 1.0", with the additions of DaVinci Resolve.
#include <inkpass/cube_lut.hpp>

#include "effects/color/cube_tables.hpp"
#include "io/fail.hpp"
#include "io/files.hpp"
#include "io/text.hpp"

#include <glm/vector_relational.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace inkpass {
namespace {

constexpr std::size_t largest_cube_file = std::size_t{96} << 20U;
constexpr int longest_curves = 65536;
constexpr int widest_cube = 129;
constexpr double largest_cube_number = 1e30; // leaves room to interpolate

// Black and white of video levels, as shares of the ten-bit range.
constexpr float video_black = 64.0F / 1023;
constexpr float video_white = 940.0F / 1023;

enum class Keyword {
    title,
    size_1d,
    size_3d,
    domain_min,
    domain_max,
    range_1d,
    range_3d,
    video_in,
    video_out
};
constexpr auto cube_keywords = std::to_array<std::string_view>(
    {"TITLE", "LUT_1D_SIZE", "LUT_3D_SIZE", "DOMAIN_MIN", "DOMAIN_MAX", "LUT_1D_INPUT_RANGE",
     "LUT_3D_INPUT_RANGE", "LUT_IN_VIDEO_RANGE", "LUT_OUT_VIDEO_RANGE"});

/// The line must hold just `count` numbers, at most three.
glm::vec3 take_numbers(std::string_view line, int count) {
    glm::vec3 numbers{};
    for (int i = 0; i < count; ++i) {
        const std::string_view word = io::take_word(line);
        const std::optional<double> number = io::parse_float(word);
        if (word.empty()) {
            fail("the line needs {} number{}, but has {}", count, count == 1 ? "" : "s", i);
        }
        if (!number || std::abs(*number) > largest_cube_number) {
            fail("{} is not a finite number{}", in_quotes(word),
                 word.find(',') == std::string_view::npos
                     ? ""
                     : ": use decimal points, and spaces between numbers");
        }
        numbers[i] = static_cast<float>(*number);
    }
    if (!line.empty()) {
        fail("the line needs {} number{}, but goes on with {}", count, count == 1 ? "" : "s",
             in_quotes(line));
    }
    return numbers;
}

int take_size(std::string_view line, int limit) {
    const float size = take_numbers(line, 1).x;
    if (size != std::floor(size) || size < 2 || size > static_cast<float>(limit)) {
        fail("the size is {}, but must be a whole number from 2 to {}", size, limit);
    }
    return static_cast<int>(size);
}

class CubeReader {
public:
    effects::CubeTables read(std::string_view name, std::string_view text) {
        std::size_t line_number = 0;
        try {
            do {
                const std::string_view line = text.substr(0, text.find('\n'));
                text.remove_prefix(std::min(line.size() + 1, text.size()));
                ++line_number;
                read_line(io::trimmed(line.substr(0, line.find('#'))));
            } while (!text.empty());
            return finish();
        } catch (const Error& error) {
            fail("{}:{}: {}", name, line_number, error.what());
        }
    }

private:
    struct Domain {
        glm::vec3 low{0.0F};
        glm::vec3 high{1.0F};
    };

    [[nodiscard]] std::size_t entries() const {
        return size_1d_ + std::size_t{1} * size_3d_ * size_3d_ * size_3d_;
    }
    [[nodiscard]] bool has(Keyword keyword) const { return seen_.at(static_cast<std::size_t>(keyword)); }

    void read_line(std::string_view line) {
        if (line.empty()) {
            return;
        }
        if (std::string_view{"+-.0123456789"}.find(line.front()) == std::string_view::npos) {
            return read_keyword(line);
        }
        if (numbers_.empty()) {
            check_header();
        }
        if (numbers_.size() == 3 * entries()) {
            fail("the table goes on after the {} entries that its size calls for", entries());
        }
        const glm::vec3 entry = take_numbers(line, 3);
        numbers_.insert(numbers_.end(), {entry.r, entry.g, entry.b});
    }

    void read_keyword(std::string_view line) {
        const std::string_view word = io::take_word(line);
        const auto* found =
            std::ranges::find_if(cube_keywords, [&](auto known) { return io::same_word(known, word); });
        if (!numbers_.empty()) {
            fail("{} stands within the table, where only numbers may", in_quotes(word));
        }
        if (found == cube_keywords.end()) {
            fail("{} is no keyword of a .cube file: {}", in_quotes(word), suggest(word, cube_keywords));
        }
        if (std::exchange(seen_.at(found - cube_keywords.begin()), true)) {
            fail("{} is given twice: remove one", *found);
        }
        read_value(static_cast<Keyword>(found - cube_keywords.begin()), line);
    }

    void read_value(Keyword keyword, std::string_view line) {
        switch (keyword) {
        case Keyword::size_1d:
            size_1d_ = take_size(line, longest_curves);
            break;
        case Keyword::size_3d:
            size_3d_ = take_size(line, widest_cube);
            break;
        case Keyword::domain_min:
            domain_.low = take_numbers(line, 3);
            break;
        case Keyword::domain_max:
            domain_.high = take_numbers(line, 3);
            break;
        case Keyword::range_1d:
        case Keyword::range_3d: {
            const glm::vec3 range = take_numbers(line, 2);
            Domain& domain = keyword == Keyword::range_1d ? range_1d_ : range_3d_;
            domain = {glm::vec3{range.x}, glm::vec3{range.y}};
            break;
        }
        default:
            break;
        }
    }

    void check_header() const {
        if (entries() == 0) {
            fail("a .cube file needs LUT_1D_SIZE or LUT_3D_SIZE before its table");
        }
        constexpr float narrowest = 1e-20F;
        for (const Domain& domain : {domain_, range_1d_, range_3d_}) {
            if (glm::any(glm::lessThan(domain.high - domain.low, glm::vec3{narrowest}))) {
                fail("the domain or input range above this line must run from a lower number to a higher");
            }
        }
    }

    /// DOMAIN_MIN, DOMAIN_MAX and video levels describe the input of the file, and so of its first table.
    [[nodiscard]] Domain domain_of(bool cube) const {
        Domain domain = cube ? range_3d_ : range_1d_;
        if (cube && size_1d_ > 0) {
            return domain;
        }
        if (has(Keyword::domain_min) || has(Keyword::domain_max)) {
            domain = domain_;
        }
        return has(Keyword::video_in) ? Domain{from_video(domain.low), from_video(domain.high)} : domain;
    }

    template <class Value>
    static Value from_video(Value value) {
        return (value - video_black) / (video_white - video_black);
    }

    [[nodiscard]] effects::CubeStage make_stage(bool cube, std::vector<float> numbers) const {
        if (has(Keyword::video_out) && (cube || size_3d_ == 0)) {
            std::ranges::transform(numbers, numbers.begin(), from_video<float>);
        }
        const auto [lowest, highest] = std::ranges::minmax(numbers);
        const glm::ivec3 shape = cube ? glm::ivec3{size_3d_}
                                      : glm::ivec3{std::min(size_1d_, effects::curve_row_length),
                                                   (size_1d_ - 1) / effects::curve_row_length + 1, 1};
        numbers.resize(std::size_t{3} * shape.x * shape.y * shape.z);
        const Domain domain = domain_of(cube);
        return {Table{shape, Format::rgb32f, std::move(numbers)}, cube ? size_3d_ : size_1d_, domain.low,
                domain.high, lowest >= 0 && highest <= 1};
    }

    [[nodiscard]] effects::CubeTables finish() const {
        check_header();
        if (numbers_.size() < 3 * entries()) {
            fail("the file ends after {} of the {} entries that its size calls for", numbers_.size() / 3,
                 entries());
        }
        const auto cube_start = numbers_.begin() + std::ptrdiff_t{3} * size_1d_;
        effects::CubeTables tables;
        if (size_1d_ > 0) {
            tables.curves = make_stage(false, {numbers_.begin(), cube_start});
        }
        if (size_3d_ > 0) {
            tables.cube = make_stage(true, {cube_start, numbers_.end()});
        }
        return tables;
    }

    std::array<bool, cube_keywords.size()> seen_{};
    int size_1d_ = 0;
    int size_3d_ = 0;
    Domain domain_;
    Domain range_1d_;
    Domain range_3d_;
    std::vector<float> numbers_;
};

} // namespace

CubeLut CubeLut::read(const std::filesystem::path& path) {
    return CubeLut{std::make_shared<const effects::CubeTables>(
        CubeReader{}.read(io::path_text(path), io::read_text(path, largest_cube_file)))};
}

CubeLut CubeLut::parse(std::string_view text) {
    return CubeLut{
        std::make_shared<const effects::CubeTables>(CubeReader{}.read("cube", io::decode_text(text)))};
}

} // namespace inkpass
