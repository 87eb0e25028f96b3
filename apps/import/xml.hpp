// XML as the readers of CityGML, 3MF and KMZ take it: by local names, whatever the prefixes.
#pragma once

#include "files/fail.hpp"
#include "files/text.hpp"

#include <pugixml.hpp>

namespace apps {

/// A parsed document, and the text that it points into.
class Xml {
public:
    explicit Xml(std::string_view bytes) : text_{decode_text(bytes)} {
        const std::size_t size = text_.size();
        const pugi::xml_parse_result result =
            document_.load_buffer_inplace(text_.data(), size, pugi::parse_default, pugi::encoding_utf8);
        if (!result) {
            fail("the XML is malformed or cut short, at byte {} of {}: {}", result.offset, size,
                 lower_case(result.description()));
        }
    }

    [[nodiscard]] pugi::xml_node root() const { return document_.document_element(); }

private:
    std::string text_;
    pugi::xml_document document_;
};

template <class NodeOrAttribute>
std::string_view local_name(NodeOrAttribute node) {
    const std::string_view name = node.name();
    return name.substr(name.find(':') + 1);
}

inline pugi::xml_node child_named(pugi::xml_node parent, std::string_view name) {
    return parent.find_child([&](pugi::xml_node node) { return local_name(node) == name; });
}

inline pugi::xml_node descendant_named(pugi::xml_node parent, std::string_view name) {
    return parent.find_node([&](pugi::xml_node node) { return local_name(node) == name; });
}

inline std::string_view attribute_named(pugi::xml_node node, std::string_view name) {
    return node.find_attribute([&](pugi::xml_attribute each) { return local_name(each) == name; }).value();
}

/// Those that the text starts with, between spaces or commas.
inline std::vector<double> numbers_in(std::string_view text) {
    std::vector<double> numbers;
    for (text = trimmed(text); const std::optional<double> number = take_number(text);) {
        numbers.push_back(*number);
        text.remove_prefix(text.starts_with(',') ? 1 : 0);
    }
    return numbers;
}

} // namespace apps
