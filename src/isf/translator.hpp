// Rewrites one stage of an ISF shader, for one of its passes, in GLSL ES 3.00 that the graph may run at any
// pixel and any number of times. Every name of the author's gets a prefix, so none can clash with the graph's
// or be a keyword of a later GLSL. Each statement stays on its line, so that a driver's errors point at it.
#pragma once

#include "isf/header.hpp"
#include "isf/types.hpp"

#include <deque>
#include <map>
#include <set>

namespace inkpass::isf {

/// What some code needs. Inputs and images go by their places in the header.
struct Uses {
    std::set<std::size_t> inputs;
    std::set<std::size_t> own_pixels;
    std::map<std::size_t, int> taps; ///< About how many reads elsewhere.
    std::set<std::size_t> sizes;
    std::set<std::size_t> handed_on; ///< Images that a function may get as an argument.
    std::set<std::string> functions;
    bool derivatives = false;
    int operations = 0;

    void add(const Uses& other, int times = 1);
};

struct Varying {
    std::string name;
    Type type;
};

/// One file's code.
struct Stage {
    std::string file;
    Tokens tokens;
    bool is_vertex = false;

    /// The variables that are ever assigned to, by their declaring tokens. The rest keep their first values.
    /// A translation is right only once an earlier one has filled this in.
    std::set<std::size_t> assigned;
};

struct Translation {
    /// It ends with `isf_run_vertex()` or `isf_run_fragment()`, which starts the globals anew and calls main.
    std::string glsl;
    Uses uses;
    std::vector<Varying> varyings;
    bool moves_corners = false; ///< It writes gl_Position or isf_FragNormCoord.
};

/// The name that the author's variable has in a translation.
std::string variable_glsl(bool in_vertex_stage, std::string_view name);

class Translator {
public:
    /// `vertex` is the translation of the stage before, which is empty if there is none.
    Translator(const Header& header, std::size_t pass, Stage& stage, const Translation& vertex);
    Translation run();

private:
    struct Symbol {
        Expression meaning;
        std::optional<std::size_t> input;
        std::optional<std::size_t> size_of;
        bool is_type = false;
        bool is_missing = false; ///< A varying that no vertex shader writes.
    };

    struct Function {
        Type result;
        std::vector<Type> parameters;
        std::vector<bool> written;
    };

    struct Qualifiers {
        bool constant = false;
        bool uniform = false;
        bool in = false;
        bool out = false;
    };

    /// Output, which is dropped if it belongs to a function that is never called.
    struct Piece {
        int line = 1;
        std::string function;
        std::string glsl;
    };

    /// Counts how deep the parser is, and throws at the limit.
    class Nesting {
    public:
        explicit Nesting(Translator& translator);
        Nesting(const Nesting&) = delete;
        Nesting& operator=(const Nesting&) = delete;
        ~Nesting() { --*depth_; }

    private:
        int* depth_;
    };

    // translator.cpp
    void declare_builtins(std::size_t pass);
    [[nodiscard]] const Token& peek(std::size_t ahead = 0) const;
    bool accept(std::string_view text);
    void expect(std::string_view text);
    const std::string& take_name();
    [[noreturn]] void refuse(std::string_view message) const;
    [[noreturn]] void refuse_token(std::string_view expected) const;
    [[noreturn]] void refuse_name(std::string_view name) const;
    [[nodiscard]] const Symbol* find(std::string_view name) const;
    [[nodiscard]] std::string own_name(std::string_view role, std::string_view name) const;
    void emit(int line, std::string glsl);
    Uses& uses();

    // declarations.cpp
    [[nodiscard]] std::optional<Type> type_named(std::string_view name) const;
    [[nodiscard]] bool at_declaration() const;
    Qualifiers qualifiers();
    Type type_specifier();
    Type with_length(Type type);
    Type structure();
    void declaration();
    void variable(const Qualifiers& qualified, Type type);
    bool outside_variable(const Qualifiers& qualified, const std::string& name, const Type& type);
    Expression initializer(const Type& type);
    void function(const Type& result);

    // statements.cpp
    void statement();
    void statements();
    void body(bool is_dead = false);
    void if_statement();
    void loop();
    void jump();
    Expression condition();

    // expressions.cpp
    Expression expression();
    Expression assignment();
    Expression binary(int least);
    Expression unary();
    Expression primary();
    Expression literal();
    Expression indexed(Expression whole);
    Expression selected(Expression whole);
    std::vector<Expression> arguments();
    Expression call(const std::string& name);
    std::optional<Expression> call_own(const std::string& name, std::vector<Expression>& given);
    Expression call_on_image(const std::string& name, std::vector<Expression> given);
    void mark_assigned(const Expression& target);

    const Header& header_;
    Stage& stage_;
    const Translation& vertex_;
    bool has_own_size_ = false; // whether the pass's pixels are others than the picture's
    std::size_t at_ = 0;
    int depth_ = 0;
    int loops_ = 0; // around the present statement
    int dead_ = 0;  // branches around it that this pass never takes

    std::vector<std::map<std::string, Symbol, std::less<>>>
        scopes_; // ISF's own, the globals, and so on inward
    std::map<std::string, std::vector<Function>, std::less<>> functions_;
    std::deque<Structure> structures_;
    std::string function_; // the present one, if any
    Type result_;          // and what it returns

    std::vector<Piece> pieces_;
    std::size_t letters_ = 0;
    std::string starts_; // statements that start the globals
    std::map<std::string, Uses> uses_;
    Uses unused_;
    Translation translation_;
};

} // namespace inkpass::isf
