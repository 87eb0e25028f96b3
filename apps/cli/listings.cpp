// The commands that describe a look's plan, the built-in looks, and a scene's objects.
#include "cli/options.hpp"

#include <iostream>
#include <map>
#include <set>

namespace cli {
namespace {

void list_objects(const apps::Scene& scene, const apps::Selection& selection, bool with_details) {
    std::map<std::uint32_t, std::set<std::string>> materials;
    for (const apps::Instance& instance : scene.instances) {
        materials[instance.object_id].insert(scene.materials[scene.meshes[instance.mesh].material].name);
    }
    for (const apps::Object& object : scene.objects) {
        if (!materials.contains(object.id) && !(selection.hide.empty() && selection.only.empty())) {
            continue;
        }
        std::cout << fmt::format("{}\t{}\t{}", object.id, apps::one_line(object.source_id),
                                 apps::one_line(object.name));
        if (with_details) {
            std::set<std::string>& others = materials[object.id];
            others.insert(object.groups.begin(), object.groups.end());
            others.erase("");
            for (const std::string& column :
                 {object.class_name, object.plain_name,
                  object.storey ? scene.storeys[*object.storey].name : "", CLI::detail::join(others, "; ")}) {
                std::cout << '\t' << apps::one_line(column);
            }
        }
        std::cout << '\n';
    }
}

} // namespace

void add_explain_command(CLI::App& app) {
    struct Request {
        LookOptions look;
        SizeOptions size;
        std::string (inkpass::Plan::*format)() const = &inkpass::Plan::to_text;
    };
    CLI::App& command =
        *app.add_subcommand("explain", "Show which passes of a look share a draw, and why others cannot");
    const auto request = std::make_shared<Request>();
    request->look.add_to(command)->required();
    request->size.add_to(command);
    add_choice(command, "--format", request->format,
               {{"text", &inkpass::Plan::to_text},
                {"json", &inkpass::Plan::to_json},
                {"dot", &inkpass::Plan::to_dot}},
               "For people (the default), for programs, or for Graphviz");
    command.callback([request] {
        const glm::ivec2 size = request->size.pixels();
        const inkpass::Look look = request->look.load();
        const Gpu gpu;
        const inkpass::Plan plan = request->look.make_graph(gpu, look).plan(size, request->size.scale());
        std::cout << apps::trimmed((plan.*request->format)()) << '\n';
    });
}

void add_looks_command(CLI::App& app) {
    CLI::App& command =
        *app.add_subcommand("looks", "List the built-in looks, or print one as a file to start from");
    const auto name = std::make_shared<std::string>();
    command.add_option("LOOK", *name, "The look to print")->type_name("");
    command.callback([name] {
        if (!name->empty()) {
            std::cout << apps::trimmed(apps::load_look(*name).to_json()) << '\n';
            return;
        }
        for (const std::string& builtin : inkpass::Look::builtin_names()) {
            std::cout << fmt::format("{:<18} {}\n", builtin, inkpass::Look::named(builtin).description);
        }
    });
}

void add_objects_command(CLI::App& app) {
    CLI::App& command =
        *app.add_subcommand("objects", "List a scene's objects for masks: id, id in the file, name");
    const auto scene = std::make_shared<SceneOptions>();
    scene->add_to(command);
    const CLI::Option* details =
        command.add_flag("--details")
            ->description("Also list each one's class, plain name, storey, and materials and groups");
    command.callback(
        [scene, details] { list_objects(scene->load(), scene->selection, details->count() > 0); });
}

} // namespace cli
