#pragma once

#include "gl/device.hpp"
#include "materials/shadows/shadow_layout.hpp"

#include <inkpass/materials/shadow_maps.hpp>

namespace inkpass::materials {

/// The inside of a ShadowMaps.
struct ShadowState {
    static const ShadowState& of(const ShadowMaps& maps) { return *maps.state_; }

    std::shared_ptr<gl::Device> device;
    int size = 0;
    int layers = 0;
    gl::Object texture;
    gl::Object framebuffer;
    std::vector<ShadowLayout> layouts;
};

} // namespace inkpass::materials
