#include "peers/line_art/line_art_peer.hpp"

#include <fmt/core.h>
#include <glm/glm.hpp>

#include <array>
#include <cstdlib>
#include <fstream>
#include <map>
#include <set>

namespace bench {

void write_line_art_scene(const std::filesystem::path& path, const inkpass::drawing::Model& model,
                          const inkpass::drawing::View& view) {
    std::ofstream file{path, std::ios::binary};
    const auto put = [&](auto... values) {
        for (const double number : {static_cast<double>(values)...}) {
            file.write(reinterpret_cast<const char*>(&number), sizeof number);
        }
    };
    const glm::dmat4 camera = glm::inverse(view.view);
    for (int column = 0; column < 4; ++column) {
        put(camera[column].x, camera[column].y, camera[column].z, camera[column].w);
    }
    const glm::dmat4& lens = view.projection;
    put(2 * std::atan(1 / lens[1][1]), lens[3][2] / (lens[2][2] - 1), lens[3][2] / (lens[2][2] + 1),
        view.size.x / view.size.y, glm::radians(view.crease_angle));

    std::map<std::uint32_t, std::vector<const inkpass::drawing::Instance*>> objects;
    std::uint32_t last_material = 0;
    for (const inkpass::drawing::Instance& instance : model.instances) {
        objects[instance.object].push_back(&instance);
        last_material = std::max(last_material, model.meshes[instance.mesh].material);
    }
    put(last_material + 1, objects.size());
    for (const auto& [object, instances] : objects) {
        std::map<std::array<float, 3>, std::size_t> numbers;
        std::vector<glm::vec3> positions;
        std::vector<std::array<std::size_t, 4>> faces;
        for (const inkpass::drawing::Instance* instance : instances) {
            const inkpass::drawing::Mesh& mesh = model.meshes[instance->mesh];
            for (std::size_t first = 0; first < mesh.indices.size(); first += 3) {
                std::array<std::size_t, 4> face{0, 0, 0, mesh.material};
                for (std::size_t corner = 0; corner < 3; ++corner) {
                    const glm::vec3 point =
                        instance->transform * glm::dvec4{mesh.positions[mesh.indices[first + corner]], 1};
                    const auto [entry, is_new] =
                        numbers.try_emplace({point.x, point.y, point.z}, positions.size());
                    if (is_new) {
                        positions.push_back(point);
                    }
                    face[corner] = entry->second;
                }
                if (std::set{face[0], face[1], face[2]}.size() == 3) {
                    faces.push_back(face);
                }
            }
        }
        put(positions.size());
        for (const glm::vec3& point : positions) {
            put(point.x, point.y, point.z);
        }
        put(faces.size());
        for (const auto& [a, b, c, material] : faces) {
            put(a, b, c, material);
        }
    }
}

LineTiming run_line_art(const std::filesystem::path& scene) {
    const std::string result = scene.string() + ".result";
    std::filesystem::remove(result);
    const std::string command = fmt::format(
        "blender --background --factory-startup --python '{}' -- '{}' '{}' >'{}.log' 2>&1",
        INKPASS_SOURCE_DIR "/benchmarks/peers/line_art/measure.py", scene.string(), result, scene.string());
    LineTiming timing;
    if (std::system(command.c_str()) != 0 ||
        !(std::ifstream{result} >> timing.seconds >> timing.cpu_seconds >> timing.length)) {
        throw std::runtime_error{"Blender did not run Line Art: see " + scene.string() + ".log"};
    }
    return timing;
}

} // namespace bench
