#include "graph/record/layer_recorder.hpp"

#include "graph/glsl_names.hpp"
#include "graph/record/glass.hpp"
#include "io/fail.hpp"

#include <algorithm>
#include <cstring>

namespace inkpass::graph {

LayerRecorder::LayerRecorder(Recording& recording, const FrameShape& shape)
    : recording_{&recording}, shape_{&shape} {
    Recording::Structure& structure = recording.structure;
    structure.passes.clear();
    structure.reads.clear();
    structure.uniforms.clear();
    structure.constants.clear();
    structure.tables.clear();
    structure.includes.clear();
    structure.output = picture_so_far;
    recording.values.clear();
    recording.tables.clear();
}

Image LayerRecorder::record(const Effect& effect) {
    const auto record_once = [&] {
        const Image picture = effect.held_->record(face_);
        if (!is_picture(picture)) {
            fail("record() returned data: its last pass must write Format::picture");
        }
        return picture;
    };
    Image result = record_once();
    if (view.glass_use == Recorder::GlassUse::each) {
        view.input = glass_between(*this, view.input, image(layer_input));
        view.surface = Recorder::Surface::glass;
        const std::size_t first = passes().size();
        const Image glass = record_once();
        for (PassRecord& recorded : passes().subspan(first)) {
            recorded.translucent = recorded.translucent || recorded.role == Role::effect;
        }
        result = with_glass(*this, result, glass);
        view = {};
    }
    for (int i = 0; i < static_cast<int>(recording_->structure.passes.size()); ++i) {
        const PassRecord& recorded = pass(image(i));
        if (recorded.invocations && recorded.format == Format::picture) {
            fail("the compute pass of {} must name a format with output()", recorded.shader_name);
        }
        for (const Parameter& parameter : effect.declaration().parameters()) {
            if (recorded.role == Role::effect && is_mentioned(image(i), parameter.name) &&
                !is_claimed(image(i), parameter.name)) {
                bind(image(i), parameter, parameter.address(effect.held_->address()));
            }
        }
    }
    return result;
}

void LayerRecorder::bind(Image pass, const Parameter& parameter, const void* member) {
    const float scale = parameter.unit == Unit::pixels ? shape_->pixel_scale : 1.0F;
    Pass target{*this, pass};
    switch (parameter.type) {
    case ParameterType::boolean:
        add_constant(pass, parameter.name, *static_cast<const bool*>(member) ? 1 : 0, &parameter);
        break;
    case ParameterType::choice: {
        int index = 0;
        std::memcpy(&index, member, sizeof(index));
        add_constant(pass, parameter.name, index, &parameter);
        break;
    }
    case ParameterType::integer:
        target.uniform(parameter.name, *static_cast<const int*>(member));
        break;
    case ParameterType::number:
        target.uniform(parameter.name, *static_cast<const float*>(member) * scale);
        break;
    case ParameterType::vec2:
        target.uniform(parameter.name, *static_cast<const glm::vec2*>(member) * scale);
        break;
    case ParameterType::vec3:
        target.uniform(parameter.name, *static_cast<const glm::vec3*>(member) * scale);
        break;
    case ParameterType::color: {
        const Color& color = *static_cast<const Color*>(member);
        const bool linear = this->pass(pass).space == Space::linear && !shape_->raw;
        target.uniform(parameter.name,
                       linear ? color.linear() : glm::vec4{color.r, color.g, color.b, color.a});
        break;
    }
    case ParameterType::matrix:
        if (parameter.matrix_side == 3) {
            target.uniform(parameter.name, *static_cast<const glm::mat3*>(member));
        } else if (parameter.matrix_side == 4) {
            target.uniform(parameter.name, *static_cast<const glm::mat4*>(member));
        }
        break;
    default: // Lists and files reach GLSL in whatever form the effect gives them.
        break;
    }
}

Pass LayerRecorder::add_pass(const Shader& shader, std::string_view name, Role role) {
    std::vector<PassRecord>& passes = recording_->structure.passes;
    passes.push_back({intern(name), intern(shader.name), intern(shader.text), role, {shape_->size}});
    return {*this, image(static_cast<int>(passes.size()) - 1)};
}

Format LayerRecorder::format(Image image) const {
    if (id(image) >= 0) {
        const PassRecord& recorded = recording_->structure.passes.at(id(image));
        return recorded.recalled ? format(Image{*recorded.recalled}) : recorded.format;
    }
    return id(image) > first_source || holds_picture(SourceImage::of(id(image)).source) ? Format::picture
                                                                                        : Format::rgba32f;
}

bool LayerRecorder::covers(Image image) const {
    return id(image) >= 0 && recording_->structure.passes.at(id(image)).covers;
}

void LayerRecorder::add_read(Image pass, std::string_view name, Image image, Access access, Around around) {
    recording_->structure.reads.push_back({id(pass), claim(pass, name), id(image), access, around});
}

void LayerRecorder::add_uniform(Image pass, std::string_view name, UniformType type, int length,
                                std::span<const float> values) {
    if (values.empty()) {
        fail("the uniform array {} is empty: GLSL needs at least one element", in_quotes(name));
    }
    recording_->structure.uniforms.push_back(
        {id(pass), claim(pass, name), type, length, recording_->values.size()});
    recording_->values.insert(recording_->values.end(), values.begin(), values.end());
}

void LayerRecorder::add_constant(Image pass, std::string_view name, int value, const Parameter* parameter) {
    recording_->structure.constants.push_back({id(pass), claim(pass, name), value, parameter});
}

void LayerRecorder::add_table(Image pass, std::string_view name, const Table& table, Sampling sampling) {
    const bool integer = table.format() == Format::r32ui;
    const std::string_view type = integer ? "usampler2D" : table.size().z > 1 ? "sampler3D" : "sampler2D";
    recording_->structure.tables.push_back({id(pass), claim(pass, name), type, sampling.bilinear && !integer,
                                            sampling.repeat, recording_->tables.size()});
    recording_->tables.push_back(table);
}

void LayerRecorder::add_include(Image pass, const Shader& file) {
    recording_->structure.includes.push_back({id(pass), intern(file.name), intern(file.text)});
}

bool LayerRecorder::is_mentioned(Image pass, std::string_view name) const {
    return mentions(recording_->structure.passes.at(id(pass)).shader_text, name) ||
           std::ranges::any_of(recording_->structure.includes, [&](const IncludeRecord& file) {
               return file.pass == id(pass) && mentions(file.text, name);
           });
}

std::string_view LayerRecorder::intern(std::string_view text) {
    const auto known = recording_->strings->find(text);
    return known != recording_->strings->end() ? *known : *recording_->strings->emplace(text).first;
}

std::string_view LayerRecorder::claim(Image pass, std::string_view name) {
    if (!is_identifier(name)) {
        fail("{} cannot be a name in GLSL: use letters, digits and underscores", in_quotes(name));
    }
    if (is_claimed(pass, name)) {
        fail("the pass of {} is given {} twice", this->pass(pass).shader_name, in_quotes(name));
    }
    return intern(name);
}

bool LayerRecorder::is_claimed(Image pass, std::string_view name) const {
    const auto has = [&](const auto& records) {
        return std::ranges::any_of(
            records, [&](const auto& record) { return record.pass == id(pass) && record.name == name; });
    };
    const Recording::Structure& structure = recording_->structure;
    return has(structure.reads) || has(structure.uniforms) || has(structure.constants) ||
           has(structure.tables);
}

} // namespace inkpass::graph
