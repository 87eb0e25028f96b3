#include "animation/track.hpp"

#include "io/fail.hpp"
#include "io/text.hpp"

#include <inkpass/color.hpp>

#include <algorithm>
#include <array>

namespace inkpass::animation {
namespace {

constexpr auto move_names = std::to_array<std::string_view>({"cut", "linear", "ease"});

float parse_time(std::string_view word) {
    const std::optional<double> time = io::parse_float(word);
    if (!time || *time < 0) {
        fail(R"(a mark starts with its time in seconds, as in "51.4 linear to -2", not with {})",
             in_quotes(word));
    }
    return static_cast<float>(*time);
}

Move parse_move(std::string_view word) {
    const auto* found =
        std::ranges::find_if(move_names, [&](std::string_view name) { return io::same_word(name, word); });
    if (found == move_names.end()) {
        fail("there is no move {}: {}", in_quotes(word), suggest(word, move_names));
    }
    return static_cast<Move>(found - move_names.begin());
}

/// Fills in the mark's numbers if its text is a colour, or up to four numbers with commas between them.
void parse_numbers(Mark& mark) {
    std::string_view text = mark.text;
    if (text.starts_with('#') && text.find(',') == std::string_view::npos) {
        const Color color = Color::parse(text);
        mark.numbers = {color.r, color.g, color.b, color.a};
        mark.count = color.a == 1 ? 3 : 4;
        return;
    }
    if (text.starts_with('[') && text.ends_with(']')) {
        text = text.substr(1, text.size() - 2);
    }
    int count = 0;
    for (std::size_t start = 0; start <= text.size(); ++count) {
        const std::size_t end = std::min(text.find(',', start), text.size());
        const std::optional<double> number = io::parse_float(io::trimmed(text.substr(start, end - start)));
        if (!number || count == glm::dvec4::length()) {
            return;
        }
        mark.numbers[count] = *number;
        start = end + 1;
    }
    mark.count = count;
}

void follow_spline(Mark& mark, const Splines& splines) {
    const auto found = splines.find(mark.text);
    if (found == splines.end()) {
        std::vector<std::string_view> names;
        for (const auto& spline : splines) {
            names.emplace_back(spline.first);
        }
        fail("there is no spline {}: {}", in_quotes(mark.text), suggest(mark.text, names));
    }
    if (mark.move == Move::cut) {
        fail(R"(a cut takes no time, so it cannot travel a spline: use "linear along" or "ease along")");
    }
    mark.spline = found->second;
    mark.numbers = {mark.spline->at(1), 1};
    mark.count = 3;
}

} // namespace

Mark parse_mark(std::string_view text, const Splines& splines) {
    Mark mark;
    mark.time = parse_time(io::take_word(text));
    mark.move = parse_move(io::take_word(text));
    const std::string_view way = io::take_word(text);
    mark.text = text;
    if (io::same_word(way, "along")) {
        follow_spline(mark, splines);
    } else if (io::same_word(way, "to") && !text.empty()) {
        parse_numbers(mark);
    } else {
        fail(R"(a mark ends with "to VALUE" or "along SPLINE", as in "51.4 linear to -2")");
    }
    if (mark.move != Move::cut && mark.count == 0) {
        fail("{} is not a colour, nor one to four numbers with commas between them, so it can only be cut to",
             in_quotes(mark.text));
    }
    return mark;
}

void Track::append(Mark mark) {
    if (!marks_.empty() && mark.time < marks_.back().time) {
        fail("the mark at {} s follows one at {} s: put the marks in the order of time", mark.time,
             marks_.back().time);
    }
    if (mark.move != Move::cut && !mark.spline) {
        if (marks_.empty() && mark.time > 0) {
            fail(R"(the first mark has no value to move from: put "0 cut to VALUE" before it)");
        }
        // A colour may gain or lose its alpha.
        if (!marks_.empty() && std::min(marks_.back().count, 3) != std::min(mark.count, 3)) {
            fail("cannot move from {} to {}: both must have the same count of numbers",
                 in_quotes(marks_.back().text), in_quotes(mark.text));
        }
    }
    marks_.push_back(std::move(mark));
}

const Mark& Track::mark_at(float time) const {
    const auto next = std::ranges::upper_bound(marks_, time, {}, &Mark::time);
    const bool moving = next != marks_.end() && next->move != Move::cut;
    return moving || next == marks_.begin() ? *next : *std::prev(next);
}

glm::dvec4 Track::numbers_at(float time) const {
    const Mark& mark = mark_at(time);
    if (mark.move == Move::cut || !(time < mark.time)) {
        return mark.numbers;
    }
    const Mark* before = &mark == marks_.data() ? nullptr : std::prev(&mark);
    const double start = before != nullptr ? before->time : 0.0;
    double share = time <= start ? 0.0 : (time - start) / (mark.time - start);
    if (mark.move == Move::ease) {
        share *= share * (3 - 2 * share);
    }
    if (mark.spline) {
        return {mark.spline->at(share), 1};
    }
    return before != nullptr ? before->numbers + share * (mark.numbers - before->numbers) : mark.numbers;
}

} // namespace inkpass::animation
