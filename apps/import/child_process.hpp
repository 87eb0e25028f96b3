// Work that may crash or hang, done in another process.
#pragma once

#include <sys/types.h>

#include <exception>
#include <functional>
#include <string>
#include <type_traits>

namespace apps {

/// The other end has gone.
struct BrokenPipe : std::exception {};

/// One end of a pipe. The same call sends a value at one end and receives it at the other.
class Pipe {
public:
    Pipe(int descriptor, bool sending) : descriptor_{descriptor}, sending_{sending} {}
    Pipe(const Pipe&) = delete;
    Pipe& operator=(const Pipe&) = delete;
    ~Pipe();

    /// Takes plain data, strings, vectors, and whatever has a `pass_members(Pipe&, Value&)`.
    template <typename... Values>
    void pass(Values&&... values) {
        (pass_one(values), ...);
    }

    /// Sends what has been passed so far.
    void flush();

    /// Waits for a twentieth of a second at most.
    [[nodiscard]] bool wait_for_data() const;

private:
    void pass_bytes(void* data, std::size_t count);

    template <typename Value>
    void pass_one(Value& value) {
        if constexpr (std::is_trivially_copyable_v<Value>) {
            pass_bytes(&value, sizeof value);
        } else if constexpr (requires { pass_members(*this, value); }) {
            pass_members(*this, value);
        } else {
            std::size_t count = value.size();
            pass_one(count);
            value.resize(count);
            if constexpr (std::is_trivially_copyable_v<typename Value::value_type>) {
                pass_bytes(value.data(), count * sizeof(typename Value::value_type));
            } else {
                for (auto& element : value) {
                    pass_one(element);
                }
            }
        }
    }

    int descriptor_;
    bool sending_;
    std::string buffer_;
    std::size_t taken_ = 0; ///< How much of the buffer has been received.
};

/// Runs `work` in a copy of this process, which prints nothing and ends with this object. If it throws or
/// dies, its pipe ends early.
class ChildProcess {
public:
    explicit ChildProcess(const std::function<void(Pipe&)>& work);
    ChildProcess(const ChildProcess&) = delete;
    ChildProcess& operator=(const ChildProcess&) = delete;
    ~ChildProcess();

    Pipe& pipe() { return pipe_; }

private:
    pid_t id_ = 0;
    Pipe pipe_;
};

/// These are for use in a child. It cannot take more than so much further memory, and it dies after so many
/// further seconds of processor time.
void limit_memory(std::size_t bytes);
void limit_time(long seconds);

} // namespace apps
