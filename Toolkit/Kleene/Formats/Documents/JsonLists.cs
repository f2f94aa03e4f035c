using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;
using Kleene.Core;
using Kleene.Rll.Values;

namespace Kleene.Formats.Documents;

/// <summary>
/// JSON as lists, and back. An array is a list, and an object is the atom <c>{}</c> followed by a <c>[key, value]</c>
/// for each member. Everything else is an atom. A string that would be taken for a number, a keyword or that mark
/// keeps its quotes, so no two documents are read alike.
/// </summary>
internal static partial class JsonLists
{
    private const string ObjectMark = "{}";

    private static readonly JsonReaderOptions Options = new()
    {
        MaxDepth = int.MaxValue,
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    private enum Shape
    {
        Array,
        Object,
        Member,
    }

    public static Value? Read(SourceText source, Budget budget, DiagnosticBag diagnostics)
    {
        if (!TextDecoder.IsDecoded(source.Whole, diagnostics))
        {
            return null;
        }

        byte[] bytes = Encoding.UTF8.GetBytes(source.Text);
        var json = new Utf8JsonReader(bytes, Options);
        try
        {
            return ReadValue(ref json, budget);
        }
        catch (JsonException fault)
        {
            var line = source.Line((int)(fault.LineNumber ?? 0));
            byte[] before = [.. Encoding.UTF8.GetBytes(line.Text).Take((int)(fault.BytePositionInLine ?? 0))];
            int column = Encoding.UTF8.GetCharCount(before);
            diagnostics.Malformed(new SourceSpan(source, line.Start + column, 0), "JSON", fault.Message.Split(". ")[0]);
        }
        catch (InvalidOperationException)
        {
            var token = new SourceSpan(source, Encoding.UTF8.GetCharCount(bytes, 0, (int)json.TokenStartIndex), 0);
            diagnostics.Malformed(token, "JSON", "this string holds half of a surrogate pair");
        }

        return null;
    }

    public static string Write(Value value, Limits limits) => ListPrinter.Join(value, Pieces(value), limits);

    private static Value ReadValue(ref Utf8JsonReader json, Budget budget)
    {
        var builder = new ListBuilder(budget);
        var open = new Stack<Shape>();
        while (json.Read())
        {
            switch (json.TokenType)
            {
                case JsonTokenType.StartArray:
                    Open(Shape.Array, null);
                    continue;
                case JsonTokenType.StartObject:
                    Open(Shape.Object, ObjectMark);
                    continue;
                case JsonTokenType.PropertyName:
                    Open(Shape.Member, json.GetString());
                    continue;
                case JsonTokenType.EndArray or JsonTokenType.EndObject:
                    Close();
                    break;
                case JsonTokenType.String when json.GetString() is { } text:
                    builder.Add(new Atom(KeepsQuotes(text) ? $"\"{text}\"" : text));
                    break;
                default:
                    builder.Add(new Atom(Encoding.UTF8.GetString(json.ValueSpan)));
                    break;
            }

            if (open.TryPeek(out var innermost) && innermost == Shape.Member)
            {
                Close();
            }
        }

        return builder.Result;

        void Open(Shape shape, string? head)
        {
            open.Push(shape);
            builder.Open();
            if (head is not null)
            {
                builder.Add(new Atom(head));
            }
        }

        void Close()
        {
            open.Pop();
            builder.Close();
        }
    }

    private static IEnumerable<string> Pieces(Value value)
    {
        var open = new Stack<(bool IsObject, string Separator, Value Unwritten)>();
        open.Push((false, "", new Cell(value, Value.Empty)));
        while (open.TryPop(out var parent))
        {
            if (parent.Unwritten is not Cell(var child, var later))
            {
                yield return open.Count == 0 ? "" : parent.IsObject ? "}" : "]";
                continue;
            }

            open.Push((parent.IsObject, ",", later));
            yield return parent.Separator;
            if (parent.IsObject && child is Cell(Atom key, Cell(var member, _)))
            {
                yield return $"{Quote(key.Name)}:";
                child = member;
            }

            if (child is Atom(var name))
            {
                string text = name is ['"', .. var inner, '"'] && KeepsQuotes(inner) ? inner : name;
                yield return Scalar().IsMatch(name) ? name : Quote(text);
                continue;
            }

            var members = MembersOf(child);
            open.Push((members is not null, "", members ?? child));
            yield return members is null ? "[" : "{";
        }
    }

    private static Value? MembersOf(Value list) =>
        list is Cell(Atom(ObjectMark), var members)
        && members.Elements.All(member => member is Cell(Atom, Cell(_, EmptyList)))
            ? members
            : null;

    /// <summary>Whether a string is a number, a keyword or the mark, within any number of quotes.</summary>
    private static bool KeepsQuotes(ReadOnlySpan<char> text)
    {
        while (text is ['"', .. var inner, '"'])
        {
            text = inner;
        }

        return text is ObjectMark || Scalar().IsMatch(text);
    }

    private static string Quote(string text) =>
        $"\"{JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode(text)}\"";

    [GeneratedRegex(@"^(true|false|null|-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?)\z")]
    private static partial Regex Scalar();
}
