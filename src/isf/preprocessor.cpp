#include "io/fail.hpp"
#include "isf/arithmetic.hpp"
#include "isf/tokens.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <optional>

namespace inkpass::isf {
namespace {

constexpr std::size_t longest_expansion = 400'000; // letters of the result
constexpr std::size_t most_macro_steps = 1'000'000;
constexpr int deepest_macro_call = 32;

class Preprocessor {
public:
    explicit Preprocessor(std::string_view file) : file_{file} {
        macros_["__VERSION__"].body = {{Token::Kind::number, "330"}};
    }

    Tokens run(const Tokens& tokens) {
        const auto is_directive = [](const Token& token) { return token.starts_line && token.text == "#"; };
        Tokens result;
        std::size_t letters = 0;
        for (auto at = tokens.begin(); at != tokens.end();) {
            line_ = at->line;
            const auto end = is_directive(*at)
                                 ? std::find_if(at + 1, tokens.end(), std::mem_fn(&Token::starts_line))
                                 : std::find_if(at, tokens.end(), is_directive);
            if (is_directive(*at)) {
                follow({at + 1, end});
            } else if (is_taken()) {
                for (Token& token : expand({at, end}, 0)) {
                    letters += token.text.size();
                    if (letters > longest_expansion) {
                        refuse(fmt::format("the code is longer than the limit of {} letters",
                                           longest_expansion));
                    }
                    result.push_back(std::move(token));
                }
            }
            at = end;
        }
        if (!conditions_.empty()) {
            fail_at(file_, conditions_.back().line, "this #if has no #endif");
        }
        result.push_back({.line = tokens.empty() ? 1 : tokens.back().line});
        return result;
    }

private:
    struct Macro {
        std::optional<std::vector<std::string>> parameters;
        Tokens body;
        bool open = false; ///< Within its own expansion, its name is a plain word.
    };

    struct Condition {
        int line = 0;
        bool taken = false;
        bool decided = false; ///< No later branch can be taken.
    };

    [[noreturn]] void refuse(std::string_view message) const { fail_at(file_, line_, message); }
    [[nodiscard]] bool is_taken() const { return conditions_.empty() || conditions_.back().taken; }

    void follow(std::span<const Token> directive) {
        const std::string_view name = directive.empty() ? "pragma" : std::string_view{directive[0].text};
        const std::span<const Token> rest = directive.subspan(directive.empty() ? 0 : 1);
        if (name == "if" || name == "ifdef" || name == "ifndef") {
            conditions_.push_back({.line = line_, .decided = !is_taken()});
            branch(name, rest);
        } else if (name == "elif" || name == "else" || name == "endif") {
            if (conditions_.empty()) {
                refuse(fmt::format("this #{} has no #if", name));
            }
            name == "endif" ? conditions_.pop_back() : branch(name, rest);
        } else if (!is_taken()) {
            return;
        } else if (name == "define") {
            define(rest);
        } else if (name == "undef") {
            macros_.erase(macro_name(rest));
        } else if (name == "error") {
            refuse("the file stops itself here, with #error");
        } else if (name != "version" && name != "extension" && name != "pragma" && name != "line") {
            refuse(fmt::format("a shader file has no directive {}", in_quotes(name)));
        }
    }

    [[nodiscard]] const std::string& macro_name(std::span<const Token> rest) const {
        if (rest.empty() || rest[0].kind != Token::Kind::word) {
            refuse("expected the name of a macro");
        }
        return rest[0].text;
    }

    void branch(std::string_view name, std::span<const Token> rest) {
        Condition& condition = conditions_.back();
        if (condition.decided || name == "else") {
            condition.taken = !condition.decided;
        } else if (name.ends_with("def")) {
            condition.taken = macros_.contains(macro_name(rest)) == (name == "ifdef");
        } else {
            condition.taken = holds(rest);
        }
        condition.decided = condition.decided || condition.taken;
    }

    bool holds(std::span<const Token> rest) {
        Tokens known;
        for (std::size_t i = 0; i < rest.size(); ++i) {
            known.push_back(rest[i]);
            if (rest[i].text == "defined") {
                const bool in_brackets = i + 1 < rest.size() && rest[i + 1].text == "(";
                const bool defined = macros_.contains(macro_name(rest.subspan(i + (in_brackets ? 2 : 1))));
                known.back() = {Token::Kind::number, defined ? "1" : "0", line_};
                i += in_brackets ? 3 : 1;
            }
        }
        const Tokens expanded = expand(std::move(known), 0);
        try {
            return evaluate(expanded, Numbers::whole, [](std::string_view /*unknown*/) { return 0.0; }) != 0;
        } catch (const Error& error) {
            refuse(error.what());
        }
    }

    void define(std::span<const Token> rest) {
        Macro& macro = macros_[macro_name(rest)] = {};
        auto body = rest.begin() + 1;
        if (body != rest.end() && body->text == "(" && !body->after_space) {
            macro.parameters.emplace();
            for (++body; body != rest.end() && body->text != ")"; ++body) {
                if (body->text != ",") {
                    macro.parameters->push_back(body->text);
                }
            }
            if (body++ == rest.end()) {
                refuse("the macro's list of parameters is never closed");
            }
        }
        macro.body.assign(body, rest.end());
    }

    void count_steps(std::size_t steps) {
        steps_ += steps;
        if (steps_ > most_macro_steps) {
            refuse(fmt::format("the macros take more than the limit of {} steps", most_macro_steps));
        }
    }

    /// `pending` is a stack, in which a token of the kind `end` closes the macro that it names.
    bool has_next(Tokens& pending) {
        for (; !pending.empty() && pending.back().kind == Token::Kind::end; pending.pop_back()) {
            macros_.at(pending.back().text).open = false;
        }
        return !pending.empty();
    }

    Token take(Tokens& pending) {
        count_steps(1);
        Token token = std::move(pending.back());
        pending.pop_back();
        return token;
    }

    Tokens expand(Tokens pending, int depth) {
        if (depth > deepest_macro_call) {
            refuse(fmt::format("macros are nested deeper than the limit of {}", deepest_macro_call));
        }
        std::ranges::reverse(pending);
        Tokens result;
        while (has_next(pending)) {
            Token token = take(pending);
            line_ = token.line;
            const auto found = macros_.find(token.text);
            if (found == macros_.end() || found->second.open ||
                (found->second.parameters && !(has_next(pending) && pending.back().text == "("))) {
                result.push_back(std::move(token));
                continue;
            }
            Macro& macro = found->second;
            Tokens body = macro.parameters ? substitute(macro, take_arguments(pending), depth) : macro.body;
            macro.open = true;
            pending.push_back({Token::Kind::end, token.text});
            count_steps(body.size());
            std::ranges::for_each(body, [&](Token& part) { part.line = token.line; });
            pending.insert(pending.end(), body.rbegin(), body.rend());
        }
        return result;
    }

    std::vector<Tokens> take_arguments(Tokens& pending) {
        take(pending);
        std::vector<Tokens> arguments(1);
        for (int open = 1; has_next(pending);) {
            Token token = take(pending);
            open += token.text == "(" ? 1 : token.text == ")" ? -1 : 0;
            if (open == 0) {
                return arguments;
            }
            if (open == 1 && token.text == ",") {
                arguments.emplace_back();
            } else {
                arguments.back().push_back(std::move(token));
            }
        }
        refuse("the macro's bracket is never closed");
    }

    Tokens substitute(const Macro& macro, const std::vector<Tokens>& arguments, int depth) {
        const std::vector<std::string>& parameters = *macro.parameters;
        if (arguments.size() != std::max<std::size_t>(parameters.size(), 1)) {
            refuse(fmt::format("the macro takes {} arguments, not {}", parameters.size(), arguments.size()));
        }
        Tokens result;
        for (std::size_t i = 0; i < macro.body.size(); ++i) {
            if (macro.body[i].text == "##") {
                continue;
            }
            const bool joins = i > 0 && macro.body[i - 1].text == "##";
            const bool is_joined = joins || (i + 1 < macro.body.size() && macro.body[i + 1].text == "##");
            Tokens part{macro.body[i]};
            if (const auto named = std::ranges::find(parameters, part[0].text); named != parameters.end()) {
                const Tokens& given = arguments[named - parameters.begin()];
                part = is_joined ? given : expand(given, depth + 1);
            }
            count_steps(part.size() + parameters.size());
            if (joins && !result.empty() && !part.empty()) {
                const Tokens joined = tokenize(file_, result.back().text + part[0].text);
                if (joined.size() != 1) {
                    refuse("## must join its neighbours into one word");
                }
                part[0] = joined[0];
                result.pop_back();
            }
            result.insert(result.end(), part.begin(), part.end());
        }
        return result;
    }

    std::string_view file_;
    int line_ = 1;
    std::map<std::string, Macro, std::less<>> macros_;
    std::vector<Condition> conditions_;
    std::size_t steps_ = 0;
};

} // namespace

Tokens preprocess(std::string_view file, std::string_view text) {
    return Preprocessor{file}.run(tokenize(file, text));
}

} // namespace inkpass::isf
