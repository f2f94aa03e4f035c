using System.Collections.Immutable;
using System.Globalization;
using System.Text;

namespace Kleene.Horn;

/// <summary>
/// Writes terms as SWI-Prolog's <c>writeq</c> does: with operators, and with only the quotes, brackets and spaces that
/// reading them back needs. A variable without a name becomes <c>_A</c>, <c>_B</c> and so on, and keeps that name for
/// as long as the printer lives.
/// </summary>
internal sealed class TermPrinter(Operators operators, bool keepsNames = true)
{
    /// <summary>The priority of an argument: just below that of the comma.</summary>
    public const int Argument = 999;

    /// <summary>The priority of what stands after <c>=</c>.</summary>
    public const int Value = 699;

    private const int QuotedLength = 60;

    private readonly StringBuilder text = new();
    private readonly Stack<Piece> waiting = [];
    private Spacing pending;
    private int unnamed;

    private enum Role
    {
        Plain,
        Operand,
        ListRest,
        Token,
        Infix,
        Prefix,
    }

    private enum Spacing
    {
        IfNeeded,
        Always,
        AfterPrefix,
        AfterMinus,
    }

    /// <summary>The names that variables are shown under. A caller may choose some beforehand.</summary>
    public Dictionary<Variable, string> Names { get; init; } = [];

    /// <summary>The names that no unnamed variable may get.</summary>
    public IReadOnlySet<string> Reserved { get; init; } = ImmutableHashSet<string>.Empty;

    /// <summary>True if each variable without a name is known to occur once.</summary>
    public bool KeepsAnonymous { get; init; }

    /// <summary>False for the text of <c>write</c>, which need not read back.</summary>
    public bool Quotes { get; init; } = true;

    /// <summary>Whether <c>'$VAR'(0)</c> is written <c>A</c>, and <c>'$NAME'(n)</c> as its argument.</summary>
    public bool NumbersVariables { get; init; }

    /// <summary>Whether a space follows each comma, as in a listing.</summary>
    public bool IsSpacious { get; init; }

    private string Comma => IsSpacious ? ", " : ",";

    public string Quote(Term term, int priority = Operator.Highest) => Print(term, priority, QuotedLength);

    /// <summary>A text that would pass the given length is cut there, and ends in an ellipsis.</summary>
    public string Print(Term term, int priority = Operator.Highest, int most = int.MaxValue)
    {
        text.Clear();
        waiting.Clear();
        pending = Spacing.IfNeeded;
        waiting.Push(new Piece(priority == Value ? Role.Operand : Role.Plain, term.Resolved, priority));
        while (text.Length <= most && waiting.TryPop(out var piece))
        {
            Write(piece);
        }

        return text.Length <= most ? text.ToString() : text.ToString(0, most) + "…";
    }

    /// <summary>The shortest digits that read back, always with a fraction; from 10^15 on with an exponent.</summary>
    private static string Digits(double value)
    {
        if (double.IsInfinity(value))
        {
            return value > 0 ? "inf" : "-inf";
        }

        string shortest = value.ToString("R", CultureInfo.InvariantCulture);
        if (shortest.Split('E') is [var mantissa, var exponent])
        {
            return $"{WithFraction(mantissa)}e{exponent[0]}{exponent[1..].TrimStart('0')}";
        }

        if (Math.Abs(value) < 1e15 || shortest.Contains('.'))
        {
            return WithFraction(shortest);
        }

        // The host writes whole numbers out in full a little further than Prolog does.
        string whole = shortest.TrimStart('-');
        return $"{(value < 0 ? "-" : "")}{whole[0]}.{whole[1..].TrimEnd('0').PadRight(1, '0')}e+{whole.Length - 1}";

        static string WithFraction(string digits) => digits.Contains('.') ? digits : digits + ".0";
    }

    private static string Lettered(long number) => $"{(char)('A' + (number % 26))}{(number < 26 ? "" : number / 26)}";

    private static Piece Token(string token) => new(Role.Token, Text: token);

    private void Write(Piece piece)
    {
        switch (piece)
        {
            case { Role: Role.Token }:
                Emit(piece.Text);
                break;
            case { Role: Role.Infix }:
                pending = Emit(piece.Text) ? Spacing.Always : Spacing.IfNeeded;
                break;
            case { Role: Role.Prefix }:
                Emit(piece.Text);
                pending = piece.Text == "-" ? Spacing.AfterMinus : Spacing.AfterPrefix;
                break;
            case { Role: Role.ListRest, Term: Compound cell } when cell.IsCell():
                Then(Token(Comma), new(Role.Plain, cell[0], Argument), new(Role.ListRest, cell[1]));
                break;
            case { Role: Role.ListRest, Term: { } tail }:
                Then(tail.IsEmptyList() ? [Token("]")] : [Token("|"), new(Role.Plain, tail, Argument), Token("]")]);
                break;
            case { Term: Compound { Arity: 0 } atom }:
                bool isAmbiguous = piece.Role == Role.Operand && operators.IsOperator(atom.Name);
                Enclose(isAmbiguous, Token(Name(atom)));
                break;
            case { Term: Compound compound }:
                Expand(compound, piece.Priority);
                break;
            default:
                Emit(Leaf(piece.Term));
                break;
        }
    }

    private string Name(Compound term) => Quotes ? Characters.Atom(term.Name) : term.Name;

    private string Leaf(Term? term) => term switch
    {
        Integer integer => integer.Value.ToString(CultureInfo.InvariantCulture),
        Float number => Digits(number.Value),
        Quotation quotation => Quotes ? Characters.Quote(quotation.Text, '"') : quotation.Text,
        _ => NameOf((Variable)term!),
    };

    public string NameOf(Variable variable)
    {
        if (Names.TryGetValue(variable, out string? name))
        {
            return name;
        }

        if (keepsNames && (KeepsAnonymous || variable.Name != Variable.Anonymous))
        {
            return variable.Name;
        }

        unnamed = keepsNames ? unnamed : Math.Max(unnamed, Names.Count);
        do
        {
            name = $"_{Lettered(unnamed++)}";
        }
        while (Reserved.Contains(name));
        return Names[variable] = name;
    }

    private void Expand(Compound term, int priority)
    {
        if (term.IsCell())
        {
            Then(Token("["), new(Role.Plain, term[0], Argument), new(Role.ListRest, term[1]));
            return;
        }

        string name = Name(term);
        if (NumbersVariables && term.Is("$VAR", 1) && term[0] is Integer { Small: >= 0 } number)
        {
            Emit(Lettered(number.Small));
        }
        else if (NumbersVariables && term.Is("$NAME", 1) && term[0] is Compound { Arity: 0 } given)
        {
            Emit(given.Name);
        }
        else if (term.Is("{}", 1))
        {
            Then(Token("{"), new(Role.Plain, term[0], Operator.Highest), Token("}"));
        }
        else if (term.Arity == 2 && operators.Find(term.Name, Fixity.Infix) is { } infix)
        {
            var symbol = term.Name == "," ? Token(Comma) : new Piece(Role.Infix, Text: name);
            Enclose(infix.Priority > priority, Operand(0, infix.Left), symbol, Operand(1, infix.Right));
        }
        else if (term.Arity == 1 && operators.Find(term.Name, Fixity.Prefix) is { } prefix)
        {
            Enclose(prefix.Priority > priority, new(Role.Prefix, Text: name), Operand(0, prefix.Right));
        }
        else if (term.Arity == 1 && operators.Find(term.Name, Fixity.Postfix) is { } postfix)
        {
            Enclose(postfix.Priority > priority, Operand(0, postfix.Left), Token(name));
        }
        else
        {
            Emit(name + "(");
            for (int index = term.Arity - 1; index >= 0; index--)
            {
                Then(new(Role.Plain, term[index], Argument), Token(index == term.Arity - 1 ? ")" : Comma));
            }
        }

        Piece Operand(int index, int most) => new(Role.Operand, term[index], most);
    }

    private void Enclose(bool inBrackets, params ReadOnlySpan<Piece> pieces) =>
        Then(inBrackets ? [Token("("), .. pieces, Token(")")] : pieces);

    private void Then(params ReadOnlySpan<Piece> pieces)
    {
        for (int index = pieces.Length - 1; index >= 0; index--)
        {
            waiting.Push(pieces[index]);
        }
    }

    /// <summary>Appends a token, and tells whether a space had to keep it from the one before.</summary>
    private bool Emit(string token)
    {
        char first = token.Length == 0 ? ' ' : token[0];
        char last = text.Length == 0 ? ' ' : text[^1];
        bool needsSpace = pending == Spacing.Always
            || (pending is Spacing.AfterPrefix or Spacing.AfterMinus && first is '(' or '{')
            || (pending == Spacing.AfterMinus && char.IsAsciiDigit(first))
            || (Characters.IsWordPart(last) && Characters.IsWordPart(first))
            || (Characters.IsSymbol(last) && Characters.IsSymbol(first))
            || (first == '\'' && (last == '\'' || char.IsAsciiDigit(last)));
        text.Append(needsSpace ? " " : "").Append(token);
        pending = Spacing.IfNeeded;
        return needsSpace;
    }

    private readonly record struct Piece(Role Role, Term? Term = null, int Priority = 0, string Text = "");
}
