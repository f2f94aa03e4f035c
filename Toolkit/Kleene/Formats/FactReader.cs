using System.Runtime.InteropServices;
using Kleene.Core;
using Kleene.Datalog;

namespace Kleene.Formats;

/// <summary>
/// Reads a file of ground facts into a structure, without building syntax trees. A plain fact such as
/// <c>e(s0,42).</c> is read in place and allocates nothing; quotes, comments and mistakes go through the lexer.
/// </summary>
internal sealed class FactReader
{
    private readonly SourceText source;
    private readonly string text;
    private readonly StructureBuilder builder;
    private readonly DiagnosticBag diagnostics;
    private readonly Lexer lexer;
    private readonly List<Range> words = [];
    private readonly List<int> tuple = [];
    private readonly Dictionary<string, RowList> relations = [];
    private int position;
    private Token current;

    private FactReader(SourceText source, StructureBuilder builder, DiagnosticBag diagnostics)
    {
        this.source = source;
        this.builder = builder;
        this.diagnostics = diagnostics;
        text = source.Text;
        lexer = new Lexer(source, DatalogParser.Lexicon, diagnostics);
    }

    /// <summary>Adds the facts of a text to a structure, and tells whether the text was free of mistakes.</summary>
    public static bool Read(SourceText source, StructureBuilder builder, DiagnosticBag diagnostics)
    {
        int errorsBefore = diagnostics.ErrorCount;
        var reader = new FactReader(source, builder, diagnostics);
        while (reader.position < reader.text.Length && diagnostics.ErrorCount - errorsBefore <= DiagnosticBag.MostKept)
        {
            if (!reader.TryReadPlainFact())
            {
                reader.ReadAnyFact();
            }
        }

        return diagnostics.ErrorCount == errorsBefore;
    }

    private bool TryReadPlainFact()
    {
        words.Clear();
        int start = SkipSpace(position);
        int endOfName = EndOfWord(start);
        if (endOfName == start || !char.IsAsciiLetterLower(text[start]) || At(endOfName) != '(')
        {
            return false;
        }

        int at = endOfName;
        do
        {
            int first = SkipSpace(at + 1);
            at = EndOfWord(first);
            if (!char.IsAsciiLetterLower(At(first)) && Elements.AsInteger(text.AsSpan(first..at)) is null)
            {
                return false;
            }

            words.Add(first..at);
        }
        while (At(at) == ',');

        if (At(at) != ')' || At(at + 1) != '.')
        {
            return false;
        }

        tuple.Clear();
        foreach (var word in words)
        {
            tuple.Add(builder.Element(text.AsSpan(word)));
        }

        position = at + 2;
        Add(text.AsSpan(start..endOfName), new SourceSpan(source, start, at + 1 - start));
        return true;
    }

    private char At(int offset) => offset < text.Length ? text[offset] : '\0';

    private int SkipSpace(int offset)
    {
        while (At(offset) is ' ' or '\n' or '\t')
        {
            offset++;
        }

        return offset;
    }

    private int EndOfWord(int offset)
    {
        while (char.IsAsciiLetterOrDigit(At(offset)) || At(offset) == '_')
        {
            offset++;
        }

        return offset;
    }

    private void Add(ReadOnlySpan<char> relation, SourceSpan fact)
    {
        if (!relations.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(relation, out var tuples))
        {
            string name = relation.ToString();
            relations[name] = tuples = builder.Relation(name, builder.ArityOf(name) ?? tuple.Count);
        }

        if (tuples.Arity == tuple.Count)
        {
            tuples.Add(CollectionsMarshal.AsSpan(tuple));
        }
        else
        {
            diagnostics.TwoArities(fact, relation.ToString(), tuple.Count, tuples.Arity);
        }
    }

    private void ReadAnyFact()
    {
        lexer.MoveTo(position);
        current = lexer.Next();
        if (current.Kind != TokenKind.End && !TryReadTokens())
        {
            while (current.Kind != TokenKind.End && !current.Is("."))
            {
                Advance();
            }
        }

        position = current.Kind == TokenKind.End ? text.Length : current.Span.End;
    }

    /// <summary>Reads up to the full stop, or reports a mistake and stops there.</summary>
    private bool TryReadTokens()
    {
        var name = Advance();
        if (name.Kind != TokenKind.SingleQuoted && (name.Kind != TokenKind.Name || Notation.IsVariableName(name.Text)))
        {
            diagnostics.NoPredicate(name, current);
            return false;
        }

        tuple.Clear();
        var last = name;
        if (current.Is("("))
        {
            if (!TryReadArguments())
            {
                return false;
            }

            last = Advance();
        }

        if (current.Is("."))
        {
            Add(name.Text, name.Span.Through(last.Span));
        }
        else if (current.Is(":-"))
        {
            diagnostics.RuleInData(current.Span);
        }
        else
        {
            diagnostics.UnexpectedToken(current, "'.'", "End each fact with a full stop: e(a,b).");
        }

        return current.Is(".");
    }

    /// <summary>Reads from the opening parenthesis up to the closing one.</summary>
    private bool TryReadArguments()
    {
        do
        {
            Advance();
            if (tuple.Count == 0 && current.Is(")"))
            {
                return true;
            }

            if (ReadElement() is not { } element)
            {
                return false;
            }

            tuple.Add(builder.Element(element));
        }
        while (current.Is(","));

        if (!current.Is(")"))
        {
            diagnostics.UnexpectedToken(current, "',' or ')'", "Quote a name that is not one word: 'New York'.");
        }

        return current.Is(")");
    }

    private string? ReadElement()
    {
        if (current.Kind == TokenKind.Number || current.Is("-"))
        {
            return ReadInteger();
        }

        if (current.Kind == TokenKind.Name && Notation.IsVariableName(current.Text))
        {
            ReportVariable();
            return null;
        }

        if (current.Kind is TokenKind.Name or TokenKind.SingleQuoted or TokenKind.DoubleQuoted)
        {
            return Advance().Text;
        }

        diagnostics.UnexpectedToken(current, "a constant", "Write an element such as alice, 'New York' or 42.");
        return null;
    }

    private string? ReadInteger()
    {
        var first = Advance();
        var last = first.Is("-") && current.Kind == TokenKind.Number ? Advance() : first;
        string written = last == first ? first.Text : $"-{last.Text}";
        if (current.Is(".") && char.IsAsciiDigit(At(current.Span.End)))
        {
            Advance();
            last = Advance();
            written += $".{last.Text}";
        }

        if (Elements.AsInteger(written) is null)
        {
            diagnostics.NotAnInteger(first.Span.Through(last.Span), written);
            return null;
        }

        return written;
    }

    /// <summary>A variable is most often the first sign of a rule, and then that is the mistake to name.</summary>
    private void ReportVariable()
    {
        var variable = current;
        while (current.Kind != TokenKind.End && !current.Is(".") && !current.Is(":-"))
        {
            Advance();
        }

        if (current.Is(":-"))
        {
            diagnostics.RuleInData(current.Span);
        }
        else
        {
            diagnostics.VariableInFact(variable);
        }
    }

    private Token Advance()
    {
        var token = current;
        current = lexer.Next();
        return token;
    }
}
