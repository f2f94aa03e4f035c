using Kleene.Core;

namespace Kleene.ModelChecking.Smv.Syntax;

/// <summary>
/// Reads the modules of a model. A statement is a section's keyword, or one item of the open section.
/// </summary>
internal sealed class ModelParser(SourceText source, DiagnosticBag diagnostics, Limits limits)
    : ExpressionParser(source, Vocabulary.OfModels, diagnostics, limits)
{
    private readonly List<(Identifier Name, List<Identifier> Parameters, List<Declaration> Body)> modules = [];
    private List<Declaration> body = [];
    private string section = "";

    private bool AtSection => Vocabulary.Sections.Contains(Word);

    public List<ModuleSyntax>? ParseAll()
    {
        if (!Current.Is("MODULE"))
        {
            Diagnostics.NoModuleHeader(Current);
            return null;
        }

        ParseStatements(ParseStatement, AtFreshStart);
        return Failed
            ? null
            : [.. modules.Select(module => new ModuleSyntax(module.Name, [.. module.Parameters], [.. module.Body]))];
    }

    private bool AtFreshStart() => AtSection || (Previous.Is(";") && section switch
    {
        "VAR" or "IVAR" or "FROZENVAR" => true,
        "DEFINE" or "MDEFINE" or "ASSIGN" => AtAssignment(),
        _ => false,
    });

    /// <summary>A semicolon may also end a branch of a case. What follows that has ':' before any ':='.</summary>
    private bool AtAssignment() =>
        Enumerable.Range(1, 16).Select(Peek).FirstOrDefault(token => token.Text is ":=" or ":" or ";").Is(":=");

    private void ParseStatement()
    {
        if (AtSection)
        {
            section = Advance().Text;
            ParseSection();
            return;
        }

        // Two names in a row begin no item, so the first may be a misspelled keyword.
        if (Peek().Kind == TokenKind.Name && Spelling.Closest(Word, Vocabulary.Sections) is not null)
        {
            section = "";
        }

        body.Add(section switch
        {
            "VAR" => ParseVariable(VariableKind.State),
            "IVAR" => ParseVariable(VariableKind.Input),
            "FROZENVAR" => ParseVariable(VariableKind.Frozen),
            "DEFINE" or "MDEFINE" => ParseDefinition(),
            "ASSIGN" => ParseAssignment(),
            _ => throw Unexpected("a section", SyntaxErrors.RemedyForSection(Current)),
        });
        EndItem();
    }

    private void EndItem()
    {
        if (!Accept(";"))
        {
            Diagnostics.MissingSemicolon(Previous, Current);
            if (Current.Span.Line == Previous.Span.Line)
            {
                throw GiveUp();
            }
        }
    }

    private void ParseSection()
    {
        switch (section)
        {
            case "MODULE":
                ParseModuleHeader();
                return;
            case "ISA":
                body.Add(new Inclusion(ParseIdentifier("the name of a module")));
                break;
            case "CONSTANTS" when !Current.Is(";"):
                body.AddRange(ParseList(() => new ConstantDeclaration(ParsePath()), ";"));
                return;
            case "INIT" or "TRANS" or "INVAR" or "FAIRNESS" or "JUSTICE":
                body.Add(new ConstraintSyntax(KindOfConstraint(section), ParseExpression()));
                break;
            case "COMPASSION":
                body.Add(ParseCompassion());
                break;
            case "PSLSPEC":
                Diagnostics.PslUnsupported(Previous.Span);
                SkipSection();
                return;
            case "COMPUTE":
                Diagnostics.ComputeSkipped(Previous.Span);
                SkipSection();
                return;
            case var _ when Vocabulary.SpecificationKeywords.TryGetValue(section, out var kind):
                body.Add(ParseSpecification(kind));
                break;
        }

        Accept(";");
    }

    private static ConstraintKind KindOfConstraint(string keyword) => keyword switch
    {
        "INIT" => ConstraintKind.Initial,
        "TRANS" => ConstraintKind.Transition,
        "INVAR" => ConstraintKind.Invariant,
        _ => ConstraintKind.Justice,
    };

    private void SkipSection()
    {
        while (!AtEnd && !AtSection)
        {
            Advance();
        }
    }

    private void ParseModuleHeader()
    {
        var name = ParseIdentifier("the name of a module");
        body = [];
        modules.Add((name, ParseArguments(() => ParseIdentifier()), body));
    }

    private List<T> ParseArguments<T>(Func<T> parseItem) =>
        Accept("(") && !Accept(")") ? ParseList(parseItem, ")") : [];

    private CompassionSyntax ParseCompassion()
    {
        const string Remedy = "Write: COMPASSION (request, response)";
        Expect("(", Remedy);
        var request = ParseExpression();
        Expect(",", Remedy);
        var response = ParseExpression();
        Expect(")", Remedy);
        return new CompassionSyntax(request, response);
    }

    private Definition ParseDefinition()
    {
        var name = ParsePath();
        Expect(":=", "Write: name := expression;");
        return new Definition(name, ParseExpression());
    }

    private AssignmentSyntax ParseAssignment()
    {
        var first = Current;
        var kind = Accept("init") ? AssignmentKind.Initial
            : Accept("next") ? AssignmentKind.Next
            : AssignmentKind.Always;
        var target = kind == AssignmentKind.Always ? ParsePath() : ParseParenthesizedTarget();
        var span = From(first);
        Expect(":=", "Write: init(x) := value; or next(x) := value; or x := value;");
        return new AssignmentSyntax(kind, target, ParseExpression()) { Span = span };
    }

    private Expression ParseParenthesizedTarget()
    {
        Expect("(", "Put the variable in parentheses, as in: next(x)");
        var target = ParsePath();
        Expect(")", "Only one variable stands here, as in: next(x)");
        return target;
    }

    private VariableDeclaration ParseVariable(VariableKind kind)
    {
        var name = ParsePath();
        Expect(":", "Declare one variable at a time, as: name : type; Assignments go under ASSIGN.");
        return new VariableDeclaration(kind, name, ParseType());
    }

    private TypeSyntax ParseType()
    {
        RefuseWords();
        var first = Current;
        if (Word is "integer" or "real")
        {
            Diagnostics.InfiniteType(first.Span, Word);
            throw GiveUp();
        }

        TypeSyntax type =
            Accept("boolean") ? new BooleanType()
            : Accept("{") ? new EnumerationType([.. ParseList(ParseEnumerationValue, "}")])
            : Accept("array") ? ParseArrayType()
            : Accept("process") ? ParseModuleType(isProcess: true)
            : AtModuleType() ? ParseModuleType(isProcess: false)
            : ParseRangeType();
        return type with { Span = From(first) };
    }

    /// <summary>A name begins a range too, as in <c>low..high</c>, but then an operator follows it.</summary>
    private bool AtModuleType() =>
        Current.Kind == TokenKind.Name
        && (AtIdentifier || Peek().Is(";"))
        && Peek().Text is not (".." or "." or "[" or "+" or "-" or "*" or "/" or "mod");

    private ModuleType ParseModuleType(bool isProcess)
    {
        if (Current.Is("bool"))
        {
            throw Unexpected("a type", "Did you mean 'boolean'?");
        }

        return new ModuleType(ParseIdentifier("the name of a module"), [.. ParseArguments(ParseExpression)], isProcess);
    }

    private ArrayType ParseArrayType()
    {
        RefuseWords();
        var indices = ParseRangeType();
        Expect("of", "Write: array 0..3 of boolean");
        return new ArrayType(indices, Nested(ParseType));
    }

    private RangeType ParseRangeType()
    {
        var low = ParseSum();
        Expect("..", "A type is boolean, {a, b}, 0..7, array 0..3 of a type, or a module.");
        return new RangeType(low, ParseSum()) { Span = low.Span.Through(Previous.Span) };
    }

    private Expression ParseEnumerationValue()
    {
        var first = Current;
        if (Word is "TRUE" or "FALSE")
        {
            Diagnostics.BooleanInEnumeration(first.Span);
            throw GiveUp();
        }

        int sign = Accept("-") ? -1 : Accept("+") || first.Kind == TokenKind.Number ? 1 : 0;
        return sign == 0 ? ParsePath() : new IntegerLiteral(sign * ParseNumber().Value) { Span = From(first) };
    }
}
