using Kleene.Core;

namespace Kleene.Logic;

// Atoms, equations and terms.
internal abstract partial class FormulaParser
{
    /// <summary>An unbound name is a variable if it is known to be one or looks like one.</summary>
    protected static Term VariableOrConstant(Token name, IReadOnlySet<string> variables) =>
        variables.Contains(name.Text) || Notation.LooksLikeVariable(name.Text)
            ? new Variable(name.Text) { Span = name.Span }
            : new Constant(Notation.InData(name.Text)) { Span = name.Span };

    protected Term ParseTerm()
    {
        if (Current.Text == "-" && Peek().Kind == TokenKind.Number)
        {
            var sign = Advance();
            return new Constant($"-{Advance().Text}") { Span = From(sign) };
        }

        if (BeginsTerm(Current))
        {
            var name = Advance();
            return AsTerm(name, At("(") ? ParseArguments() : null);
        }

        if (BeginsFormula(Current) && !At("("))
        {
            Diagnostics.FormulaAsTerm(Current);
            throw GiveUp();
        }

        throw Unexpected("a term", "A term is a variable, a constant, or a function applied to terms: x, ann, f(x).");
    }

    private Formula ParseAtomic()
    {
        var name = Advance();
        var arguments = At("(") ? ParseArguments() : null;
        if (At("=") || At("!="))
        {
            return ParseEquation(name, AsTerm(name, arguments));
        }

        if (Current.Kind == TokenKind.Stray || name.Kind == TokenKind.Number)
        {
            throw Unexpected(
                name.Kind == TokenKind.Number ? "'='" : "a connective", LogicErrors.ForConnective(Current));
        }

        if (!IsQuoted(name) && inScope.Contains(name.Text))
        {
            Diagnostics.VariableAsFormula(name, isApplied: arguments is not null);
        }

        var atom = new Atom(NameInData(name), arguments ?? []) { Span = From(name) };
        Layout.Names[atom.Span.Start] = name;
        return atom;
    }

    private Formula ParseEquation(Token first, Term left)
    {
        bool isNegated = Advance().Is("!=");
        var equality = new Equality(left, ParseTerm()) { Span = From(first) };
        if (At("=") || At("!="))
        {
            Diagnostics.ChainedEquation(Current.Span);
            throw GiveUp();
        }

        return isNegated ? new Not(equality) { Span = equality.Span } : equality;
    }

    private Term AsTerm(Token name, ValueList<Term>? arguments)
    {
        bool isBound = !IsQuoted(name) && inScope.Contains(name.Text);
        if (arguments is null)
        {
            return isBound ? new Variable(name.Text) { Span = name.Span }
                : name.Kind == TokenKind.Name ? Unbound(name)
                : new Constant(name.Text) { Span = name.Span };
        }

        if (isBound)
        {
            Diagnostics.VariableAsFormula(name, isApplied: true);
        }

        Layout.Names[name.Span.Start] = name;
        return new Application(NameInData(name), arguments) { Span = From(name) };
    }

    private static string NameInData(Token name) => IsQuoted(name) ? name.Text : Notation.InData(name.Text);

    private ValueList<Term> ParseArguments()
    {
        var opener = Current;
        if (!Accept("(") || Accept(")"))
        {
            return [];
        }

        List<Term> arguments = [];
        do
        {
            arguments.Add(Nested(ParseTerm));
        }
        while (Accept(","));
        if (SymbolOf(Current) is "&" or "|" or "->" or "<->" or "=" or "!=")
        {
            Diagnostics.ConnectiveInArguments(Current, opener);
            throw GiveUp();
        }

        if (BeginsTerm(Current))
        {
            throw Unexpected("',' or ')'", "Put commas between the arguments, and quotes around a name with spaces.");
        }

        Close(opener);
        return [.. arguments];
    }
}
