using Kleene.Core;

namespace Kleene.Logic;

// Quantifiers and fixpoints.
internal abstract partial class FormulaParser
{
    private const int MostVariablesAhead = 32;

    /// <summary>The variables in brackets after the name of a query or of a fixpoint's relation.</summary>
    protected ValueList<Variable> ParseParameters()
    {
        List<Variable> variables = [];
        if (Accept("(") && !Accept(")"))
        {
            do
            {
                AddVariable(variables);
            }
            while (Accept(","));
            Expect(")", "List variables only, with commas between: T(x, y).");
        }

        return [.. variables];
    }

    /// <summary>The columns that a text lists at its beginning, as in <c>query(x, y) :=</c>, if it does.</summary>
    protected ValueList<Variable>? ParseHeader()
    {
        if (!AtHeader())
        {
            return null;
        }

        Advance();
        var columns = ParseParameters();
        Expect(":=", "A header reads query(x, y) := formula.");
        return columns;
    }

    private bool AtHeader()
    {
        int next = 1;
        if (Peek().Is("("))
        {
            do
            {
                next++;
            }
            while (Peek(next).Is(",") || Peek(next).Kind is not (TokenKind.Symbol or TokenKind.End));
            next++;
        }

        return Current.Kind == TokenKind.Name && Peek(next).Is(":=");
    }

    private Formula ParseQuantification()
    {
        var (symbol, variables) = ParseQuantifier();
        bool isDotted = Accept(".") || Accept(":");
        var formula = Quantified(symbol, symbol, variables, Within(variables, isDotted ? ParseFormula : ParseUnary));
        if (isDotted)
        {
            Layout.Dotted.Add(formula is Not(var negated) ? negated : formula);
        }

        return formula;
    }

    private Formula Quantified(Token first, Token symbol, ValueList<Variable> variables, Formula body)
    {
        var quantifier = SymbolOf(symbol) == "∀" ? Quantifier.Forall : Quantifier.Exists;
        var formula = new Quantification(quantifier, variables, body) { Span = From(first) };
        return symbol.Is("∄") ? new Not(formula) { Span = formula.Span } : formula;
    }

    private (Token Symbol, ValueList<Variable> Variables) ParseQuantifier()
    {
        var symbol = Advance();
        RejectUniqueExistence(symbol);
        List<Variable> variables = [];
        do
        {
            AddVariable(variables);
        }
        while (AcceptCommaBeforeVariable() || AtFurtherVariable());
        RejectRange(symbol, variables[^1]);
        return (symbol, [.. variables]);
    }

    protected void AddVariable(List<Variable> variables)
    {
        const string Form = "Name it with a letter or a word, such as x.";
        var name = AtName ? Advance() : throw Unexpected("a variable", LogicErrors.ForPasted(Current) ?? Form);
        var variable = new Variable(name.Text) { Span = name.Span };
        if (variables.Contains(variable))
        {
            Diagnostics.RepeatedVariable(variable);
        }

        // A list of variables is a nest of quantifiers in short.
        variables.Add(variable);
        if (inScope.Count + variables.Count > Limits.Nesting)
        {
            throw CoreErrors.NestedTooDeeply(name.Span, Limits.Nesting);
        }
    }

    /// <summary>
    /// In <c>forall x,y(…)</c> a variable follows the comma, but in <c>forall x, P(x)</c> a formula does.
    /// </summary>
    private bool AcceptCommaBeforeVariable()
    {
        if (!At(","))
        {
            return false;
        }

        var name = Peek();
        bool isPredicate = IsName(name) && IsApplied(name, Peek(2)) && !Notation.LooksLikeVariable(name.Text)
            && (name.Text.Length > 2 || char.IsUpper(name.Text[0]));
        if (isPredicate || !IsName(name))
        {
            Diagnostics.CommaAfterQuantifier(Current.Span);
            throw GiveUp();
        }

        return Accept(",");
    }

    private static bool IsApplied(Token name, Token next) => next.Is("(") && next.Span.Start == name.Span.End;

    /// <summary>Commas may be left out before a dot, and between the names x, y, z and their like.</summary>
    private bool AtFurtherVariable()
    {
        if (!AtName)
        {
            return false;
        }

        int next = 1;
        while (next < MostVariablesAhead && IsName(Peek(next)))
        {
            next++;
        }

        return (SymbolOf(Peek(next)) is "." or ":" && BeginsFormula(Peek(next + 1)))
            || (Notation.LooksLikeVariable(Current.Text) && BeginsFormula(Peek()) && !IsApplied(Current, Peek()));
    }

    /// <summary>The older way to write a quantifier: <c>(∀x)</c>.</summary>
    private bool AtBracketedQuantifier()
    {
        if (SymbolOf(Current) is not ("∀" or "∃" or "∄"))
        {
            return false;
        }

        int last = 1;
        while (last < 2 * MostVariablesAhead && IsName(Peek(last)) && Peek(last + 1).Is(","))
        {
            last += 2;
        }

        return IsName(Peek(last)) && Peek(last + 1).Is(")");
    }

    /// <summary>The paper's <c>(∃y. α) ψ</c> is ∃y (α ∧ ψ), and its <c>(∀y. α) ψ</c> is ∀y (α → ψ).</summary>
    private Quantification ParseRelativized(Token opener, Quantification guard)
    {
        var connective = guard.Quantifier == Quantifier.Exists ? Connective.And : Connective.Implies;
        var rest = Within(guard.Variables, ParseUnary);
        var body = new Compound(connective, guard.Body, rest) { Span = guard.Body.Span.Through(Previous.Span) };
        return guard with { Body = body, Span = From(opener) };
    }

    private Fixpoint ParseFixpoint()
    {
        var opener = Advance();
        var extremum = SymbolOf(Advance()) == "μ" ? Extremum.Least : Extremum.Greatest;
        List<Definition> definitions = [];
        do
        {
            definitions.Add(ParseDefinition());
        }
        while (Accept(";"));
        Close(opener);
        var fixpoint = new Fixpoint(extremum, [.. definitions], ParseArguments()) { Span = From(opener) };

        // A definition may use a relation that a later one defines, so only now is it known which atoms are bound.
        var defined = definitions.Select(definition => definition.Relation).ToHashSet();
        return (Fixpoint)Bind(fixpoint, defined);
    }

    private Formula Bind(Formula formula, HashSet<string> relations)
    {
        if (formula is Atom atom && Layout.Spelling(atom) is { } name && relations.Contains(name))
        {
            return Layout.Replace(atom, new FixpointAtom(name, atom.Arguments) { Span = atom.Span });
        }

        var children = Array.ConvertAll(formula.Children(), child => Bind(child, relations));
        return children.SequenceEqual(formula.Children(), ReferenceEqualityComparer.Instance)
            ? formula
            : Layout.Replace(formula, formula.WithChildren(children));
    }

    private Definition ParseDefinition()
    {
        const string Form = "A fixpoint reads [lfp T(x, y). formula](u, v).";
        var name = AtName ? Advance() : throw Unexpected("the name of a relation", Form);
        var variables = ParseParameters();
        var head = From(name);
        if (!Accept(":=") && !Accept(":"))
        {
            Expect(".", Form);
        }

        return new Definition(name.Text, variables, Within(variables, ParseFormula)) { Span = head };
    }

    private Formula Within(ValueList<Variable> variables, Func<Formula> parse)
    {
        inScope.AddRange(variables.Names());
        try
        {
            return parse();
        }
        finally
        {
            inScope.RemoveRange(inScope.Count - variables.Count, variables.Count);
        }
    }
}
