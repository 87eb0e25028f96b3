// The text that IFC is written in: numbered entities, each with a list of values (ISO 10303-21).
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace apps::ifc {

class StepFile;

/// A number, a string, a list, a typed value or a reference to an entity. Whatever is asked of a value that
/// lacks it gives an unset one, so that questions can be chained.
class Value {
public:
    Value() = default;
    Value(const StepFile& file, std::string_view text) : file_{&file}, text_{text} {}

    [[nodiscard]] bool is_set() const { return !text_.empty() && text_ != "$" && text_ != "*"; }

    /// As written, in upper case outside strings.
    [[nodiscard]] std::string_view text() const { return text_; }

    /// Of the entity that it refers to, or 0.
    [[nodiscard]] int id() const;

    /// Of the entity that it refers to, such as IFCWALL, or of a typed value.
    [[nodiscard]] std::string_view type() const;

    /// A list's members, or an entity's attributes.
    [[nodiscard]] std::vector<Value> list() const;
    [[nodiscard]] Value operator[](std::size_t index) const;

    [[nodiscard]] double number(double fallback = 0.0) const;

    /// In UTF-8.
    [[nodiscard]] std::string string() const;

private:
    /// What stands between its brackets.
    [[nodiscard]] std::string_view inside() const;

    const StepFile* file_ = nullptr;
    std::string_view text_;
};

class StepFile {
public:
    /// Throws if the text is something else, or is cut short.
    explicit StepFile(std::string text);
    StepFile(const StepFile&) = delete;
    StepFile& operator=(const StepFile&) = delete;

    /// Such as IFC2X3.
    [[nodiscard]] const std::string& schema() const { return schema_; }

    /// By rising id.
    [[nodiscard]] std::vector<Value> all(std::string_view type) const;

    template <class Visit>
    void for_each(Visit visit) const {
        for (const Record& record : records_) {
            visit(Value{*this, record.reference}, record.body.substr(0, record.body.find('(')));
        }
    }

    /// Such as "IFCDIRECTION((0.,1.))". Empty if there is no such entity.
    [[nodiscard]] std::string_view body(int id) const;

private:
    struct Record {
        int id = 0;
        std::string_view reference;
        std::string_view body;
    };

    std::string text_;
    std::string schema_;
    std::vector<Record> records_;
};

} // namespace apps::ifc
