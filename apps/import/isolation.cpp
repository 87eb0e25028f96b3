#include "import/isolation.hpp"

#include "files/fail.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstring>
#include <fstream>

namespace apps {
namespace {

enum class Message : char { progress, scene, error };

struct BrokenPipe : std::exception {};

/// One end of a pipe. The same call sends a value at one end and receives it at the other.
class Pipe {
public:
    Pipe(int descriptor, bool sending) : descriptor_{descriptor}, sending_{sending} {}
    Pipe(const Pipe&) = delete;
    Pipe& operator=(const Pipe&) = delete;
    ~Pipe() { close(descriptor_); }

    [[nodiscard]] bool wait_for_data() const {
        constexpr int milliseconds = 50;
        pollfd request{.fd = descriptor_, .events = POLLIN};
        return poll(&request, 1, milliseconds) > 0;
    }

    template <typename... Values>
    void pass(Values&&... values) {
        (pass_one(values), ...);
    }

private:
    void pass_bytes(void* data, std::size_t count) const {
        for (auto* bytes = static_cast<char*>(data); count > 0;) {
            const ssize_t passed =
                sending_ ? write(descriptor_, bytes, count) : read(descriptor_, bytes, count);
            if (passed > 0) {
                bytes += passed;
                count -= static_cast<std::size_t>(passed);
            } else if (passed == 0 || errno != EINTR) {
                throw BrokenPipe{};
            }
        }
    }

    template <typename Value>
    void pass_one(Value& value) {
        if constexpr (std::is_trivially_copyable_v<Value>) {
            pass_bytes(&value, sizeof value);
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

    void pass_one(Mesh& mesh) {
        pass(mesh.vertices, mesh.indices, mesh.material, mesh.has_uvs, mesh.colors, mesh.light_uvs);
    }
    void pass_one(Texture& texture) { pass(texture.size, texture.pixels, texture.wrap, texture.nearest); }
    void pass_one(Material& material) {
        pass(material.color, material.metallic, material.roughness, material.emissive,
             material.emissive_strength, material.alpha_cutoff, material.color_map, material.emissive_map,
             material.normal_map, material.metallic_roughness_map, material.occlusion_map, material.light_map,
             material.opacity, material.name);
    }
    void pass_one(Object& object) {
        pass(object.id, object.name, object.source_id, object.class_name, object.plain_name, object.storey,
             object.groups);
    }
    void pass_one(Storey& storey) { pass(storey.name, storey.elevation); }
    void pass_one(Scene& scene) {
        pass(scene.credit, scene.notes, scene.meshes, scene.materials, scene.textures, scene.instances,
             scene.objects, scene.bounds, scene.camera, scene.placement, scene.storeys, scene.north,
             scene.site, scene.ground_id);
    }

    int descriptor_;
    bool sending_;
};

/// Whatever else is thrown must end the child here, and not unwind into the code of its parent.
// NOLINTNEXTLINE(bugprone-exception-escape)
[[noreturn]] void serve_scene(int descriptor, const std::function<Scene(const Progress&)>& read) noexcept {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    dup2(open("/dev/null", O_WRONLY), STDERR_FILENO); // an importer's last words are no use to the user
    Pipe pipe{descriptor, true};
    try {
        Scene scene = read([&](float done) { pipe.pass(Message::progress, done); });
        pipe.pass(Message::scene, scene);
    } catch (const std::bad_alloc&) {
        // The parent reports a pipe that ends early.
    } catch (const std::exception& error) {
        pipe.pass(Message::error, std::string{error.what()});
    }
    _exit(0);
}

/// Ends the child, however the parent stops listening.
struct ChildProcess {
    explicit ChildProcess(pid_t process) : id{process} {}
    ChildProcess(const ChildProcess&) = delete;
    ChildProcess& operator=(const ChildProcess&) = delete;
    ~ChildProcess() {
        kill(id, SIGKILL);
        waitpid(id, nullptr, 0);
    }
    pid_t id;
};

Scene receive_scene(Pipe& pipe, const Progress& progress) {
    Message message = Message::progress;
    for (float done = 0.0F; message == Message::progress; progress(done)) {
        if (pipe.wait_for_data()) {
            pipe.pass(message);
            if (message == Message::progress) {
                pipe.pass(done);
            }
        }
    }
    if (message == Message::error) {
        std::string error;
        pipe.pass(error);
        fail("{}", error);
    }
    Scene scene;
    pipe.pass(scene);
    return scene;
}

} // namespace

MemoryCap::MemoryCap(std::size_t bytes) {
    getrlimit(RLIMIT_AS, &before_);
    if (rlim_t pages = 0; std::ifstream{"/proc/self/statm"} >> pages) {
        const rlimit capped{std::min<rlim_t>(before_.rlim_cur, pages * getpagesize() + bytes),
                            before_.rlim_max};
        setrlimit(RLIMIT_AS, &capped);
    }
}

MemoryCap::~MemoryCap() {
    setrlimit(RLIMIT_AS, &before_);
}

Scene read_isolated(const std::filesystem::path& path, const Progress& progress,
                    const std::function<Scene(const Progress&)>& read) {
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0) {
        fail("cannot read {}: {}", path.string(), std::strerror(errno));
    }
    Pipe pipe{ends[0], false};
    const pid_t process = fork();
    if (process == 0) {
        serve_scene(ends[1], read);
    }
    close(ends[1]);
    if (process < 0) {
        fail("cannot read {}: {}", path.string(), std::strerror(errno));
    }
    const ChildProcess child{process};
    try {
        return receive_scene(pipe, progress);
    } catch (const BrokenPipe&) {
        fail("cannot read {}: it is damaged, or needs more memory than there is", path.string());
    }
}

} // namespace apps
