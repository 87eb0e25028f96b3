#pragma once

#include <GL/glcorearb.h>

#include <utility>

namespace apps {

/// Owns one GL object.
class GlName {
public:
    using Deleter = void (*)(GLsizei, const GLuint*);

    GlName() = default;
    GlName(GLuint name, Deleter deleter) : name_{name}, deleter_{deleter} {}
    GlName(GlName&& other) noexcept : name_{std::exchange(other.name_, 0)}, deleter_{other.deleter_} {}
    GlName& operator=(GlName other) noexcept {
        std::swap(name_, other.name_);
        std::swap(deleter_, other.deleter_);
        return *this;
    }
    ~GlName() {
        if (name_ != 0) {
            deleter_(1, &name_);
        }
    }

    operator GLuint() const { return name_; }

private:
    GLuint name_ = 0;
    Deleter deleter_ = nullptr;
};

} // namespace apps
