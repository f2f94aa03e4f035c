using Kleene.Core;

namespace Kleene.Logic;

/// <summary>
/// Reads and checks a .fo text: one formula, perhaps after a header such as <c>query(x, y) :=</c> that lists the
/// columns. Without a header, the unbound names from u to z are the columns, in alphabetical order. Other names are
/// constants.
/// </summary>
internal sealed class LogicParser : FormulaParser
{
    private readonly List<Token> unbound = [];
    private readonly HashSet<string> listed = [];
    private ValueList<Variable>? header;

    private LogicParser(SourceText source, DiagnosticBag diagnostics, Limits limits)
        : base(source, Notation.Lexicon, diagnostics, limits)
    {
    }

    public static OpenFormula? Parse(SourceText source, DiagnosticBag diagnostics, Limits limits) =>
        new LogicParser(source, diagnostics, limits).Parse();

    protected override Term Unbound(Token name)
    {
        if (!listed.Contains(name.Text))
        {
            unbound.Add(name);
        }

        return VariableOrConstant(name, listed);
    }

    private OpenFormula? Parse()
    {
        string firstWord = Current.Text;
        Formula body = new Truth(true);
        if (!Attempt(() => body = ParseText()))
        {
            return null;
        }

        bool isScopeInDoubt = Scopes.Check(body, unbound, header, Layout, Diagnostics);
        LogicChecks.Check(body, Diagnostics);
        if (Failed)
        {
            return null;
        }

        var free = new FreeNames().Variables(body).Order(Elements.DisplayOrder).Select(name => new Variable(name));
        var formula = new OpenFormula(header ?? [.. free], body) { Name = header is null ? null : firstWord };
        new NotationWarnings(Layout, Diagnostics).Report(formula, isScopeInDoubt);
        return formula;
    }

    private Formula ParseText()
    {
        header = ParseHeader();
        listed.UnionWith(header?.Names() ?? []);
        var body = ParseFormula();
        Accept(".");
        if (Current.Is(")") || Current.Is("]") || Current.Is("}"))
        {
            Diagnostics.UnopenedBracket(Current);
            throw GiveUp();
        }

        return AtEnd
            ? body
            : throw Unexpected("a connective or the end of the text", LogicErrors.ForConnective(Current));
    }
}
