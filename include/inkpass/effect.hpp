#pragma once

#include <inkpass/error.hpp>
#include <inkpass/parameter.hpp>
#include <inkpass/recorder.hpp>

#include <concepts>
#include <map>
#include <memory>
#include <span>
#include <string>
#include <typeinfo>

namespace inkpass {

/// An effect is a copyable struct of parameters that declares them and records its passes. All that `record`
/// depends on must be declared. It may also have `void check() const`, which throws an Error for values that
/// are each in range but do not go together.
template <class T>
concept EffectStruct = requires(const T effect, Declaration& declaration, Recorder& recorder) {
    effect.declare(declaration);
    { effect.record(recorder) } -> std::convertible_to<Image>;
};

/// Values by name, for those inputs of an effect that are not at their defaults.
using InputValues = std::map<std::string, Value, std::less<>>;

/// An effect with further parameters that only a file of its own can tell, as `ShaderFile` has.
template <class T>
concept HasInputs = requires(const T effect) {
    { effect.declared_inputs() } -> std::same_as<std::span<const Parameter>>;
    requires std::same_as<decltype(T::inputs), InputValues>;
};

/// Any effect, by value. Moving it leaves the struct inside where it is.
class INKPASS_API Effect {
public:
    template <EffectStruct T>
    Effect(T effect) : held_{std::make_unique<Holder<T>>(std::move(effect))} {}

    Effect(const Effect& other) : held_{other.held_->copy()} {}
    Effect(Effect&&) noexcept = default;
    Effect& operator=(Effect&&) noexcept = default;
    ~Effect() = default;

    /// Between effects of one type this assigns the struct in place.
    Effect& operator=(const Effect& other);

    [[nodiscard]] const Declaration& declaration() const { return held_->declaration(); }
    [[nodiscard]] const std::string& name() const { return declaration().name(); }

    /// The struct inside, or null if it is of another type.
    template <EffectStruct T>
    [[nodiscard]] T* as() {
        return held_->type() == typeid(T) ? static_cast<T*>(held_->address()) : nullptr;
    }

    /// The parameters that the effect's file adds to those of its declaration. They last as long as that
    /// file.
    [[nodiscard]] std::span<const Parameter> inputs() const { return held_->inputs(); }

    /// The parameter or else the input of this name, or null. "inputs.NAME" always means an input.
    [[nodiscard]] const Parameter* find(std::string_view parameter) const;

    [[nodiscard]] Value get(std::string_view parameter) const;

    /// Throws, and changes nothing, for an unknown parameter or a value out of range. With a new file, the
    /// inputs keep those values that still fit.
    void set(std::string_view parameter, const Value& value);

    /// Throws if a value is out of range, or the effect's own `check` does.
    void check() const;

    /// The same effect with the same values.
    bool operator==(const Effect& other) const;

private:
    friend class graph::LayerRecorder;

    struct Held {
        virtual ~Held() = default;
        [[nodiscard]] virtual std::unique_ptr<Held> copy() const = 0;
        [[nodiscard]] virtual const Declaration& declaration() const = 0;
        [[nodiscard]] virtual const std::type_info& type() const = 0;
        virtual void assign(const void* effect) = 0;
        virtual void* address() = 0;
        [[nodiscard]] virtual std::span<const Parameter> inputs() const = 0;
        virtual InputValues* input_values() = 0;
        virtual void check() const = 0;
        virtual Image record(Recorder& recorder) const = 0;
    };

    template <class T>
    struct Holder final : Held {
        explicit Holder(T initial) : effect{std::move(initial)} {}
        [[nodiscard]] std::unique_ptr<Held> copy() const override { return std::make_unique<Holder>(effect); }
        [[nodiscard]] const Declaration& declaration() const override { return Declaration::of<T>(); }
        [[nodiscard]] const std::type_info& type() const override { return typeid(T); }
        void assign(const void* other) override { effect = *static_cast<const T*>(other); }
        void* address() override { return &effect; }
        [[nodiscard]] std::span<const Parameter> inputs() const override {
            if constexpr (HasInputs<T>) {
                return effect.declared_inputs();
            } else {
                return {};
            }
        }
        InputValues* input_values() override {
            if constexpr (HasInputs<T>) {
                return &effect.inputs;
            } else {
                return nullptr;
            }
        }
        void check() const override {
            if constexpr (requires { effect.check(); }) {
                effect.check();
            }
        }
        Image record(Recorder& recorder) const override { return effect.record(recorder); }

        T effect;
    };

    std::unique_ptr<Held> held_;
};

} // namespace inkpass
