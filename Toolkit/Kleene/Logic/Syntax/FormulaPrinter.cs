using System.Text;
using Kleene.Core;

namespace Kleene.Logic;

/// <summary>Writes formulas in ASCII, with every bracket that some reader might want, so that they read back.</summary>
internal sealed class FormulaPrinter
{
    private const int LineWidth = 100;
    private const int DeepestIndent = 40;
    private const int ExcerptLength = 70;

    private readonly StringBuilder text = new();

    // An input or a constant that is spelt like a variable or a defined relation goes in quotes.
    private readonly HashSet<string> boundNames;
    private readonly int mostLength;

    private FormulaPrinter(HashSet<string> boundNames, int mostLength = int.MaxValue)
    {
        this.boundNames = boundNames;
        this.mostLength = mostLength;
    }

    /// <summary>A whole text, with a header if it has columns, and broken into lines if it is long.</summary>
    public static string Print(OpenFormula formula)
    {
        var printer = new FormulaPrinter([.. BoundNames(formula.Body), .. formula.Columns.Names()]);
        if (formula.Columns.Count > 0)
        {
            printer.text.Append("query(").Append(Notation.List(formula.Columns)).Append(") :=");
            printer.Break(printer.Fits(formula.Body, printer.text.Length + 1) ? null : 2);
        }

        printer.Write(formula.Body, formula.Columns.Count > 0 ? 2 : 0);
        return printer.text.ToString();
    }

    /// <summary>A formula on one line.</summary>
    public static string Print(Formula formula) => new FormulaPrinter([.. BoundNames(formula)]).Line(formula);

    /// <summary>A formula inside another language, in which some more names are taken.</summary>
    public static string Print(Formula formula, IEnumerable<string> reserved) =>
        new FormulaPrinter([.. BoundNames(formula), .. reserved]).Line(formula);

    public static string Print(Term term, IEnumerable<string> reserved) => new FormulaPrinter([.. reserved]).Term(term);

    /// <summary>The beginning of a formula, for a message.</summary>
    public static string Excerpt(Formula formula, int length = ExcerptLength) =>
        new FormulaPrinter([], length).Line(formula) is var line && line.Length > length ? $"{line[..length]}…" : line;

    /// <summary>Whether books differ on how a connective groups below another one that binds no tighter.</summary>
    public static bool IsUnclear(Connective outer, Connective inner) =>
        (outer, inner) is (Connective.Or, Connective.And) or (_, Connective.Implies or Connective.Iff);

    private static IEnumerable<string> BoundNames(Formula formula) =>
        formula.Subtrees().SelectMany(part => part switch
        {
            Quantification quantification => quantification.Variables.Names(),
            Fixpoint fixpoint => fixpoint.Definitions.SelectMany(d => d.Variables.Names().Append(d.Relation)),
            _ => [],
        });

    private string Line(Formula formula)
    {
        Write(formula, indent: null);
        return text.ToString();
    }

    private bool Fits(Formula formula, int column) =>
        column + new FormulaPrinter(boundNames, LineWidth).Line(formula).Length <= LineWidth;

    /// <summary>Without an indent, everything stays on the current line.</summary>
    private void Write(Formula formula, int? indent)
    {
        if (text.Length > mostLength)
        {
            return;
        }

        if (indent > DeepestIndent || (indent is { } column && Fits(formula, column + 3)))
        {
            indent = null;
        }

        switch (formula)
        {
            case Not(Equality(var left, var right)):
                text.Append(Term(left)).Append(" != ").Append(Term(right));
                break;
            case Not(var operand):
                text.Append('~');
                WriteOperand(operand, operand is Compound or Not(Equality), indent);
                break;
            case Compound compound:
                WriteCompound(compound, indent);
                break;
            case Quantification(_, _, var body) quantification:
                text.Append(Notation.Of(quantification)).Append(' ');
                WriteOperand(body, body is Compound or Equality or Not(Equality) || body is Atom(_, []), indent);
                break;
            case Fixpoint fixpoint:
                WriteFixpoint(fixpoint, indent);
                break;
            case Dynamic.Modality:
                text.Append(formula);
                break;
            default:
                text.Append(Atomic(formula));
                break;
        }
    }

    private void WriteCompound(Compound compound, int? indent)
    {
        var (connective, left, right) = compound;
        bool isChain = connective is Connective.And or Connective.Or;
        if (isChain && left is Compound first && first.Connective == connective)
        {
            WriteCompound(first, indent);
        }
        else
        {
            WriteOperand(left, NeedsBrackets(left), indent);
        }

        if (text.Length <= mostLength)
        {
            Break(indent);
            text.Append(Notation.Of(connective)).Append(' ');
            WriteOperand(right, NeedsBrackets(right), indent);
        }

        bool NeedsBrackets(Formula operand) => operand is Compound inner
            ? isChain || IsUnclear(connective, inner.Connective)
            : IsOpenEnded(operand);
    }

    /// <summary>
    /// A reader may not know that the quantifier in <c>exists y e(x, y) &amp; p(x)</c> stops at the atom.
    /// </summary>
    private static bool IsOpenEnded(Formula formula, bool isQuantified = false) => formula switch
    {
        Quantification(_, _, var body) => IsOpenEnded(body, isQuantified: true),
        Not(var operand) => IsOpenEnded(operand, isQuantified),
        _ => isQuantified && formula is not (Compound or Equality or Fixpoint),
    };

    private void WriteOperand(Formula operand, bool needsBrackets, int? indent)
    {
        if (!needsBrackets)
        {
            Write(operand, indent);
            return;
        }

        text.Append('(');
        if (indent is { } column && !Fits(operand, column + 16))
        {
            Break(indent + 2);
        }

        Write(operand, indent + 2);
        text.Append(')');
    }

    private void WriteFixpoint(Fixpoint fixpoint, int? indent)
    {
        text.Append('[').Append(Notation.Of(fixpoint.Extremum)).Append(' ');
        foreach (var (index, (relation, variables, body)) in fixpoint.Definitions.Index())
        {
            if (index > 0)
            {
                text.Append(';');
                Break(indent + 1);
            }

            text.Append(relation).Append(Arguments([.. variables])).Append('.');
            Break(indent + 2);
            Write(body, indent + 2);
        }

        text.Append(']').Append(Arguments(fixpoint.Arguments));
    }

    private void Break(int? indent) => text.Append(indent is { } spaces ? "\n" + new string(' ', spaces) : " ");

    private string Atomic(Formula formula) => formula switch
    {
        Truth(var value) => value ? "true" : "false",
        Equality(var left, var right) => $"{Term(left)} = {Term(right)}",
        Atom(var predicate, var arguments) => Symbol(predicate) + Arguments(arguments),
        _ => ((FixpointAtom)formula).Relation + Arguments(formula.Arguments()),
    };

    private string Arguments(ValueList<Term> terms) =>
        terms.Count == 0 ? "" : $"({string.Join(", ", terms.Select(Term))})";

    private string Term(Term term) => term switch
    {
        Constant(var name) when Elements.AsInteger(name) >= 0 => name,
        Constant(var name) => Notation.LooksLikeVariable(name) ? FactPrinter.Quote(name, '\'') : Symbol(name),
        Application(var function, []) => $"{Symbol(function)}()",
        Application(var function, var arguments) => Symbol(function) + Arguments(arguments),
        _ => ((Variable)term).Name,
    };

    private string Symbol(string name) =>
        Notation.IsWord(name) && name == Notation.InData(name) && name != "in" && !boundNames.Contains(name)
            ? name
            : FactPrinter.Quote(name, '\'');
}
