#include "peers/effects/libraries.hpp"

#include <GL/glcorearb.h>
#include <libplacebo/dispatch.h>
#include <libplacebo/opengl.h>
#include <libplacebo/shaders/colorspace.h>
#include <libplacebo/shaders/lut.h>
#include <libplacebo/shaders/sampling.h>

#include <array>

namespace bench {
namespace {

void require_placebo(bool succeeded) {
    if (!succeeded) {
        throw inkpass::Error{"libplacebo refused its settings"};
    }
}

/// Its shaders without its renderer, which has no blur and would only add work.
class Placebo {
public:
    Placebo() {
        const pl_opengl_params parameters{.allow_software = true};
        opengl_ = pl_opengl_create(nullptr, &parameters);
        require_placebo(opengl_ != nullptr);
        dispatch_ = pl_dispatch_create(nullptr, opengl_->gpu);
        source = wrap(city().frame.color, GL_RGBA8);
        target = wrap(city().target_texture, GL_RGBA8);
    }
    Placebo(const Placebo&) = delete;
    Placebo& operator=(const Placebo&) = delete;
    ~Placebo() {
        pl_shader_obj_destroy(&table);
        for (pl_tex& texture : textures_) {
            pl_tex_destroy(opengl_->gpu, &texture);
        }
        pl_dispatch_destroy(&dispatch_);
        pl_opengl_destroy(&opengl_);
    }

    pl_tex wrap(GLuint texture, int format) {
        const pl_opengl_wrap_params parameters{
            .texture = texture, .width = full_hd.x, .height = full_hd.y, .iformat = format};
        require_placebo(textures_.emplace_back(pl_opengl_wrap(opengl_->gpu, &parameters)) != nullptr);
        return textures_.back();
    }

    void draw(pl_tex result, const std::function<void(pl_shader)>& write) {
        pl_dispatch_reset_frame(dispatch_);
        pl_shader shader = pl_dispatch_begin(dispatch_);
        write(shader);
        const pl_dispatch_params parameters{.shader = &shader, .target = result};
        require_placebo(pl_dispatch_finish(dispatch_, &parameters));
    }

    pl_tex source = nullptr;
    pl_tex target = nullptr;
    pl_shader_obj table = nullptr;

private:
    pl_opengl opengl_ = nullptr;
    pl_dispatch dispatch_ = nullptr;
    std::vector<pl_tex> textures_;
};

pl_sample_src rgb_of(pl_tex texture) {
    return {.tex = texture, .components = 3};
}

void read_texel(pl_shader shader, pl_tex texture) {
    const pl_sample_src source = rgb_of(texture);
    require_placebo(pl_shader_sample_nearest(shader, &source));
}

} // namespace

Peer placebo_blur(float sigma) {
    static const std::array halves{make_texture(GL_RGBA16F, full_hd), make_texture(GL_RGBA16F, full_hd)};
    const auto placebo = std::make_shared<Placebo>();
    pl_filter_function gaussian = pl_filter_function_gaussian;
    gaussian.radius = 3 * sigma;
    gaussian.params[0] = 4 * sigma * sigma; // its weight is exp(-2 x^2 / this)
    const Work work = [placebo, gaussian, light = placebo->wrap(halves[0], GL_RGBA16F),
                       columns = placebo->wrap(halves[1], GL_RGBA16F)] {
        const auto blur = [&](pl_shader shader, int axis, pl_tex texture) {
            const pl_sample_src source = rgb_of(texture);
            const pl_sample_filter_params filter{.filter = {.kernel = &gaussian}, .lut = &placebo->table};
            require_placebo(pl_shader_sample_ortho(shader, axis, &source, &filter));
        };
        placebo->draw(light, [&](pl_shader shader) {
            read_texel(shader, placebo->source);
            pl_shader_linearize(shader, &pl_color_space_srgb);
        });
        placebo->draw(columns, [&](pl_shader shader) { blur(shader, PL_SEP_VERT, light); });
        placebo->draw(placebo->target, [&](pl_shader shader) {
            blur(shader, PL_SEP_HORIZ, columns);
            pl_shader_delinearize(shader, &pl_color_space_srgb);
        });
    };
    work();
    return {timer_of(work)};
}

Peer placebo_lut(int side, const std::vector<glm::vec3>& entries) {
    const Work work = [placebo = std::make_shared<Placebo>(), side, entries] {
        const pl_custom_lut cube{.signature = 1, .size = {side, side, side}, .data = &entries.front().x};
        placebo->draw(placebo->target, [&](pl_shader shader) {
            read_texel(shader, placebo->source);
            pl_shader_custom_lut(shader, &cube, &placebo->table);
        });
    };
    work();
    return {timer_of(work)};
}

} // namespace bench
