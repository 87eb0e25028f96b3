#include "viewer/panels/controls.hpp"

#include <algorithm>
#include <cmath>

namespace viewer {
namespace {

using inkpass::Parameter;

bool edit_color(inkpass::Color& color, ImGuiColorEditFlags flags) {
    std::array channels{color.r, color.g, color.b, color.a};
    const bool changed =
        ImGui::ColorEdit4("##color", channels.data(),
                          flags | ImGuiColorEditFlags_AlphaBar | ImGuiColorEditFlags_AlphaPreviewHalf);
    color = {channels[0], channels[1], channels[2], channels[3]};
    return changed;
}

bool pick(const std::string& id, std::size_t& index, const std::vector<std::string>& options) {
    const std::size_t before = index;
    if (ImGui::BeginCombo(id.c_str(), index < options.size() ? options[index].c_str() : "",
                          ImGuiComboFlags_HeightLarge)) {
        for (std::size_t option = 0; option < options.size(); ++option) {
            ImGui::PushID(static_cast<int>(option));
            index = ImGui::Selectable(options[option].c_str(), option == before) ? option : index;
            ImGui::PopID();
        }
        ImGui::EndCombo();
    }
    return index != before;
}

/// Draws the control for each type of value.
struct ValueEditor {
    const Parameter& parameter;

    bool operator()(bool& value) const { return ImGui::Checkbox("##value", &value); }
    bool operator()(float& value) const { return slide_numbers(&value, 1); }
    bool operator()(glm::vec2& value) const { return slide_numbers(&value.x, 2); }
    bool operator()(glm::vec3& value) const { return slide_numbers(&value.x, 3); }
    bool operator()(inkpass::Color& value) const { return edit_color(value, ImGuiColorEditFlags_DisplayHex); }

    bool operator()(int& value) const {
        if (const std::vector<int>& numbers = parameter.choice_numbers; !numbers.empty()) {
            auto index = static_cast<std::size_t>(std::ranges::find(numbers, value) - numbers.begin());
            const bool changed = pick("##value", index, parameter.choices);
            value = changed ? numbers[index] : value;
            return changed;
        }
        if (is_unbounded()) {
            return ImGui::DragInt("##value", &value, 0.1F);
        }
        constexpr float widest = 1e9F; // of a slider
        return ImGui::SliderInt("##value", &value, static_cast<int>(std::max(parameter.range.min, -widest)),
                                static_cast<int>(std::min(parameter.range.max, widest)), "%d", flags());
    }

    bool operator()(std::string& value) const {
        const std::string before = value;
        if (ImGui::BeginCombo("##value", value.c_str())) {
            for (const std::string& choice : parameter.choices) {
                value = ImGui::Selectable(choice.c_str(), choice == value) ? choice : value;
            }
            ImGui::EndCombo();
        }
        return value != before;
    }

    bool operator()(std::vector<inkpass::Color>& colors) const {
        constexpr std::size_t per_row = 5;
        const std::vector<inkpass::Color> before = colors;
        ImGui::BeginGroup();
        for (std::size_t index = 0; index < colors.size(); ++index) {
            if (index % per_row != 0) {
                ImGui::SameLine();
            }
            ImGui::PushID(static_cast<int>(index));
            edit_color(colors[index], ImGuiColorEditFlags_NoInputs);
            ImGui::PopID();
        }
        if (ImGui::Button("Add")) {
            colors.push_back(colors.empty() ? inkpass::Color{} : colors.back());
        }
        ImGui::SameLine();
        if (ImGui::Button("Remove") && !colors.empty()) {
            colors.pop_back();
        }
        ImGui::EndGroup();
        return colors != before;
    }

    /// Matrices, lists of ids and files are typed as a look has them.
    template <typename Other>
    bool operator()(Other& value) const {
        constexpr bool is_file = std::is_same_v<Other, inkpass::AnyFile>;
        std::string text;
        if constexpr (is_file) {
            text = value.path.string();
        } else {
            text = parameter.to_json(value);
        }
        if (!enter_text("##value", text, is_file ? "a file's path" : "")) {
            return false;
        }
        value = std::get<Other>(is_file ? parameter.load(text) : parameter.parse(text));
        return true;
    }

    /// A shader file need not give an input a range.
    [[nodiscard]] bool is_unbounded() const {
        constexpr float endless = 1e9F;
        return parameter.unit == inkpass::Unit::none &&
               (parameter.range.min <= -endless || parameter.range.max >= endless);
    }

    /// A range of several orders of magnitude gets a logarithmic slider.
    [[nodiscard]] ImGuiSliderFlags flags() const {
        const inkpass::Range range = parameter.range;
        const bool is_wide = range.min > 0 ? range.max > 30 * range.min
                                           : range.max > 30 && parameter.unit != inkpass::Unit::degrees;
        return ImGuiSliderFlags_AlwaysClamp | (is_wide ? ImGuiSliderFlags_Logarithmic : 0);
    }

    bool slide_numbers(float* numbers, int count) const {
        if (is_unbounded()) {
            return ImGui::DragScalarN("##value", ImGuiDataType_Float, numbers, count, 0.01F,
                                      &parameter.range.min, &parameter.range.max, "%.3f",
                                      ImGuiSliderFlags_AlwaysClamp);
        }
        const std::string unit =
            count > 1 || parameter.unit == inkpass::Unit::none || parameter.unit == inkpass::Unit::world
                ? ""
                : ' ' + std::string{name_of(parameter.unit)};
        const bool is_coarse = count > 1 || !unit.empty();
        const std::string format = (parameter.range.min >= 100 ? "%.0f" : is_coarse ? "%.2f" : "%.3f") + unit;
        return ImGui::SliderScalarN("##value", ImGuiDataType_Float, numbers, count, &parameter.range.min,
                                    &parameter.range.max, format.c_str(), flags());
    }
};

/// Hands a changed value to `set`. A right click on the name restores the default.
void edit_parameter(Workspace& workspace, const Parameter& parameter, inkpass::Value value,
                    const std::function<void(const inkpass::Value&)>& set) {
    std::string name = parameter.name;
    std::ranges::replace(name, '_', ' ');
    ImGui::PushID(parameter.name.c_str());
    const float left = ImGui::GetCursorScreenPos().x;
    const float top = ImGui::GetCursorScreenPos().y;
    label(name, parameter.help + (parameter.help.empty() ? "" : "\n") + "Right-click for the default.");
    const bool reset = ImGui::IsWindowHovered() && ImGui::IsMouseClicked(ImGuiMouseButton_Right) &&
                       ImGui::IsMouseHoveringRect(
                           {left, top}, {ImGui::GetCursorScreenPos().x, top + ImGui::GetFrameHeight()});
    workspace.attempt([&] {
        if (std::visit(ValueEditor{parameter}, value) || reset) {
            set(reset ? parameter.default_value : value);
        }
    });
    ImGui::PopID();
}

} // namespace

void tooltip(const std::string& text) {
    if (!text.empty() && ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled)) {
        ImGui::BeginTooltip();
        ImGui::PushTextWrapPos(em(24));
        ImGui::TextUnformatted(text.c_str());
        ImGui::PopTextWrapPos();
        ImGui::EndTooltip();
    }
}

void label(const std::string& name, const std::string& help) {
    const float column = ImGui::GetCursorPosX() + em(8.5F);
    ImGui::AlignTextToFramePadding();
    ImGui::PushTextWrapPos(column - em(0.3F));
    ImGui::TextUnformatted(name.c_str());
    ImGui::PopTextWrapPos();
    tooltip(help);
    ImGui::SameLine(column);
    ImGui::SetNextItemWidth(-FLT_MIN);
}

void heading(const char* text) {
    ImGui::Spacing();
    ImGui::TextDisabled("%s", text);
}

void wrapped_text(const std::string& text, ImGuiCol color) {
    ImGui::PushStyleColor(ImGuiCol_Text, ImGui::GetColorU32(color));
    ImGui::TextWrapped("%s", text.c_str());
    ImGui::PopStyleColor();
}

void error_text(const std::string& text) {
    ImGui::PushStyleColor(ImGuiCol_Text, IM_COL32(255, 140, 120, 255));
    ImGui::TextWrapped("%s", text.c_str());
    ImGui::PopStyleColor();
}

bool row_button(const std::string& text, int index, int count, const std::string& help, bool chosen) {
    if (index > 0) {
        ImGui::SameLine();
    }
    const auto remaining = static_cast<float>(count - index);
    const float width =
        (ImGui::GetContentRegionAvail().x - ImGui::GetStyle().ItemSpacing.x * (remaining - 1)) / remaining;
    ImGui::PushStyleColor(ImGuiCol_Button,
                          ImGui::GetColorU32(chosen ? ImGuiCol_ButtonActive : ImGuiCol_Button));
    ImGui::PushStyleColor(ImGuiCol_ButtonHovered,
                          ImGui::GetColorU32(chosen ? ImGuiCol_ButtonActive : ImGuiCol_ButtonHovered));
    const bool pressed = ImGui::Button(text.c_str(), {std::floor(width), 0});
    ImGui::PopStyleColor(2);
    tooltip(help);
    return pressed;
}

bool choose(const std::string& name, std::size_t& index, const std::vector<std::string>& options,
            const std::string& help) {
    label(name, help);
    return pick("##" + name, index, options);
}

bool slide(const std::string& name, float& value, float low, float high, const char* format) {
    label(name);
    return ImGui::SliderFloat(("##" + name).c_str(), &value, low, high, format,
                              ImGuiSliderFlags_AlwaysClamp | ImGuiSliderFlags_NoRoundToFormat);
}

bool enter_text(const char* id, std::string& text, const char* hint) {
    // Dear ImGui holds the text while it is edited, but does not hand it back in the frame that ends the
    // edit.
    static std::string draft;
    if (ImGui::InputTextWithHint(id, hint, &text)) {
        draft = text;
    }
    if (!ImGui::IsItemDeactivatedAfterEdit()) {
        return false;
    }
    text = draft;
    return true;
}

void edit_effect(Workspace& workspace, inkpass::Effect& effect) {
    for (const Parameter& parameter : effect.declaration().parameters()) {
        edit_parameter(workspace, parameter, effect.get(parameter.name),
                       [&](const inkpass::Value& value) { effect.set(parameter.name, value); });
    }
    ImGui::PushID("inputs");
    for (const Parameter& input : effect.inputs()) {
        const std::string key = "inputs." + input.name;
        edit_parameter(workspace, input, effect.get(key),
                       [&](const inkpass::Value& value) { effect.set(key, value); });
    }
    ImGui::PopID();
}

std::string edit_settings(Workspace& workspace, apps::Settings settings) {
    std::string changed;
    ImGui::PushID(settings.declaration);
    for (const Parameter& parameter : settings.declaration->parameters()) {
        edit_parameter(workspace, parameter, parameter.get(settings.owner), [&](const inkpass::Value& value) {
            parameter.set(settings.owner, value);
            changed = parameter.name;
        });
    }
    ImGui::PopID();
    return changed;
}

} // namespace viewer
