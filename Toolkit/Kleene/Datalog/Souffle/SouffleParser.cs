using Kleene.Core;
using Kleene.Datalog.Including;
using Kleene.Datalog.Souffle.Preprocessing;

namespace Kleene.Datalog.Souffle;

/// <summary>
/// Reads a Soufflé program: its directives here, its rules in the base class. Then it checks the types.
/// </summary>
internal sealed class SouffleParser : SouffleRuleParser
{
    // These choose a data structure or an optimization, and never change a result.
    private static readonly string[] HarmlessQualifiers =
        ["btree", "btree_delete", "brie", "inline", "no_inline", "magic", "no_magic", "overridable"];

    private readonly TypeTable types;
    private readonly List<Rule> rules = [];
    private readonly List<(Token Name, ValueList<(Token Name, Token Type)> Columns)> relations = [];
    private readonly List<(Token Relation, Port Port)> ports = [];

    private SouffleParser(Func<Token> nextToken, string text, DiagnosticBag diagnostics, Limits limits)
        : base(nextToken, text, diagnostics, limits)
    {
        types = new TypeTable(diagnostics);
    }

    /// <summary>Without files to include, a directive of the preprocessor is a mistake.</summary>
    public static DatalogProgram? Parse(
        SourceText source, IncludedFiles? files, DiagnosticBag diagnostics, Limits limits)
    {
        List<Token>? tokens = null;
        if (SouffleTokens.FirstUseOfPreprocessor(source) is { } use)
        {
            if (files is null)
            {
                diagnostics.DirectiveInAnswer(use);
                return null;
            }

            tokens = new Preprocessor(files, limits, diagnostics).Run(source);
            if (tokens is null)
            {
                return null;
            }
        }

        // The parser reads the text again, and reports what the lexer finds.
        if (SouffleTokens.ReportUnsupported(Reader(new DiagnosticBag()), diagnostics))
        {
            return null;
        }

        string text = tokens is null ? source.Text : string.Join(' ', tokens.Select(token => token.Text));
        var parser = new SouffleParser(Reader(diagnostics), text, diagnostics, limits);
        parser.ParseStatements(parser.ParseStatement, parser.AtFreshStart);
        var declarations = parser.Failed ? [] : parser.Declarations();
        var program = new DatalogProgram([.. parser.rules]) { Dialect = Dialect.Souffle, Declarations = declarations };
        return !parser.Failed && TypeChecker.Check(program, diagnostics) is { } typed
            ? SumProjections.Apply(typed)
            : null;

        Func<Token> Reader(DiagnosticBag bag) =>
            tokens is null ? new Lexer(source, SouffleTokens.Lexicon, bag).Next : TokenList.Reader(tokens, default);
    }

    /// <summary>Reads what <c>--query</c> gives: an atom such as <c>path("a",x)</c>.</summary>
    public static Atom? ParseQuestion(SourceText source, DiagnosticBag diagnostics, Limits limits)
    {
        var lexer = new Lexer(source, SouffleTokens.Lexicon, diagnostics);
        var parser = new SouffleParser(lexer.Next, source.Text, diagnostics, limits);
        Atom? question = null;
        parser.Attempt(() =>
        {
            question = parser.ParseAtom();
            parser.Accept(".");
            parser.Expect(TokenKind.End, "the end of the query", DatalogErrors.OneAtomRemedy);
        });
        return parser.Failed ? null : question;
    }

    private bool AtFreshStart() =>
        AtDirective || (Previous.Is(".") && Current.Kind == TokenKind.Name && Peek().Is("("));

    private void ParseStatement()
    {
        if (!AtDirective)
        {
            rules.AddRange(ParseClause());
            return;
        }

        Advance();
        var directive = Advance();
        switch (directive.Text)
        {
            case "decl":
                ParseDeclaration();
                break;
            case "type":
                ParseType();
                break;
            case "number_type" or "symbol_type":
                types.Define(ParseName("a type"), [directive with { Text = directive.Text.Replace("_type", "") }]);
                break;
            case "pragma":
                ParsePragma();
                break;
            case "plan":
                ParseList(ParsePlan);
                break;
            case var word when PortParameters.Directions.TryGetValue(word, out var direction):
                ParsePorts(direction);
                break;
            default:
                Diagnostics.UnknownDirective(directive, SouffleTokens.Directives);
                throw GiveUp();
        }
    }

    private Token ParseName(string what) =>
        Expect(TokenKind.Name, $"the name of {what}", "A name is a letter, followed by letters, digits or '_'.");

    private void ParseDeclaration()
    {
        const string Form = "Declare a relation as .decl edge(from: symbol, weight: number)";
        var names = ParseList(() => ParseName("a relation"));
        Expect("(", Form);
        var columns = Current.Is(")") ? [] : ParseList(ParseColumn);
        Expect(")", Form);
        relations.AddRange(names.Select(name => (name, columns)));

        // Early versions of Soufflé wrote 'input' and 'output' here.
        while (HarmlessQualifiers.Concat(PortParameters.Directions.Keys).Any(Current.Is) && !Peek().Is("("))
        {
            if (PortParameters.Directions.TryGetValue(Advance().Text, out var direction))
            {
                ports.AddRange(names.Select(name => (name, new Port(direction) { Span = name.Span })));
            }
        }

        (Token, Token) ParseColumn()
        {
            var name = ParseName("a column");
            Expect(":", Form);
            return (name, ParseName("a type"));
        }
    }

    private void ParseType()
    {
        var name = ParseName("a type");
        var bases = Accept("<:") || Accept("=")
            ? ParseList(() => ParseName("a type"), separator: "|")
            : [name with { Text = "symbol" }];
        if (Current.Is("{"))
        {
            Diagnostics.Unsupported(Current.Span, "algebraic data types", "Use one relation for each branch.");
            throw GiveUp();
        }

        types.Define(name, bases);
    }

    /// <summary>A pragma sets one of Soufflé's options. All but a few choose an optimization or a report.</summary>
    private void ParsePragma()
    {
        var option = Expect(TokenKind.DoubleQuoted, "an option", "Write a pragma as .pragma \"option\" \"value\"");
        if (Current.Kind == TokenKind.DoubleQuoted)
        {
            Advance();
        }

        string? remedy = option.Text switch
        {
            "fact-dir" => "Remove it, and name the folder with -F.",
            "output-dir" => "Remove it, and name the folder with -D.",
            _ => null,
        };
        if (remedy is not null)
        {
            Diagnostics.Unsupported(option.Span, $"pragma '{option.Text}'", remedy);
        }
    }

    /// <summary>A plan orders the joins of a rule, which the engines do for themselves.</summary>
    private ValueList<Term> ParsePlan()
    {
        const string Form = "Write a plan as .plan 0:(2,1), 1:(1,2)";
        Expect(TokenKind.Number, "a number", Form);
        Expect(":", Form);
        return ParseArguments();
    }

    private void ParsePorts(Direction direction)
    {
        const string Form = "Write parameters as (filename=\"e.csv\", delimiter=\",\").";
        var names = ParseList(() => ParseName("a relation"));
        var port = new Port(direction);
        if (Accept("("))
        {
            foreach (var (name, value) in Current.Is(")") ? [] : ParseList(ParseParameter))
            {
                port = port.With(name, value, Diagnostics);
            }

            Expect(")", Form);
        }

        ports.AddRange(names.Select(name => (name, port with { Span = name.Span })));

        (Token, Token) ParseParameter()
        {
            var name = ParseName("a parameter");
            Expect("=", Form);
            return Current.Kind is TokenKind.Name or TokenKind.DoubleQuoted or TokenKind.Number
                ? (name, Advance())
                : throw Unexpected("a value", Form);
        }
    }

    private ValueList<Declaration> Declarations()
    {
        types.Resolve();
        var portsOf = ports.ToLookup(entry => entry.Relation.Text, entry => entry.Port);
        OrderedDictionary<string, Declaration> declared = [];
        foreach (var (name, written) in relations)
        {
            var columns =
                from column in written
                let kind = types.KindOf(column.Type) ?? ValueKind.Symbol
                select new Column(column.Name.Text, kind != ValueKind.Symbol) { IsFloat = kind == ValueKind.Float };
            string predicate = Declaration.PredicateFor(name.Text);
            var declaration = new Declaration(predicate, [.. columns], [.. portsOf[name.Text].Distinct()]);
            if (!declared.TryAdd(predicate, declaration with { Span = name.Span }))
            {
                Diagnostics.DeclaredTwice(name.Span, "relation");
            }
        }

        foreach (var (name, port) in ports.TakeWhile(_ => Diagnostics.ErrorCount <= DiagnosticBag.MostKept))
        {
            if (!declared.TryGetValue(Declaration.PredicateFor(name.Text), out var relation))
            {
                Diagnostics.Undeclared(name.Span, name.Text, declared.Keys);
            }
            else if (port.Columns is { } chosen && chosen.Count != relation.Columns.Count)
            {
                Diagnostics.WrongColumnCount(port, relation);
            }
        }

        return [.. declared.Values];
    }
}
