// What stands between C and the library: no exception gets past it, and no null pointer.
#pragma once

#include "io/fail.hpp"

#include <optional>
#include <string>

namespace inkpass::c {

template <class Value>
Value& required(Value* pointer, const char* name) {
    if (pointer == nullptr) {
        fail("the argument `{}` is null", name);
    }
    return *pointer;
}

inline std::string_view required_text(const char* text, const char* name) {
    return &required(text, name);
}

/// An object for C, and the outcome of the last call on it. If it could not be made, that error stays.
template <class Content>
class Handle {
public:
    /// Never null. `make` gets the place to make the content in.
    template <class Derived, class Make>
    static Derived* create(Make make) noexcept {
        auto* handle = new (std::nothrow) Derived;
        if (handle == nullptr) {
            return &without_memory<Derived>();
        }
        handle->attempt([&] { make(handle->content_); });
        return handle;
    }

    template <class Derived>
    static void destroy(Derived* handle) noexcept {
        if (handle != &without_memory<Derived>()) {
            delete handle;
        }
    }

    /// Returns 0 unless the work throws.
    template <class Work>
    static int call(Handle* handle, Work work) noexcept {
        return handle != nullptr && handle->content_ ? handle->attempt([&] { work(*handle->content_); }) : 1;
    }

    [[nodiscard]] const char* error() const { return error_; }

private:
    static constexpr const char* out_of_memory = "out of memory";

    template <class Derived>
    static Derived& without_memory() {
        static Derived handle;
        return handle;
    }

    template <class Work>
    int attempt(Work work) noexcept {
        try {
            try {
                work();
                error_ = nullptr;
                return 0;
            } catch (const std::bad_alloc&) {
                throw;
            } catch (const std::exception& error) {
                message_ = error.what();
            } catch (...) {
                message_ = "the host's own code threw an exception";
            }
            error_ = message_.c_str();
        } catch (const std::bad_alloc&) {
            error_ = out_of_memory;
        }
        return 1;
    }

    std::optional<Content> content_;
    std::string message_;
    const char* error_ = out_of_memory;
};

} // namespace inkpass::c
