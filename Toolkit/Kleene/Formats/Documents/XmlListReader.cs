using System.Text.RegularExpressions;
using System.Xml;
using Kleene.Core;
using Kleene.Rll.Values;

namespace Kleene.Formats.Documents;

/// <summary>
/// Reads XML as a list. An element is its name followed by its attributes and its content; an attribute is
/// <c>[@name, value]</c>; a text is an atom. Comments, instructions and indentation are dropped.
/// </summary>
internal sealed partial class XmlListReader
{
    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        XmlResolver = null,
        IgnoreComments = true,
        IgnoreProcessingInstructions = true,
    };

    private readonly ListBuilder builder;

    // Text that a comment or a CDATA section interrupts is still one text.
    private readonly List<string> text = [];
    private bool isTextWanted;

    private XmlListReader(Budget budget)
    {
        builder = new ListBuilder(budget);
    }

    public static Value? Read(SourceText source, Budget budget, DiagnosticBag diagnostics)
    {
        if (source.Text.Contains(TextDecoder.Undecoded) && !CommentOrUndecoded().Matches(source.Text).All(found =>
            found.Value[0] == '<' || TextDecoder.IsDecoded(new SourceSpan(source, found.Index, 1), diagnostics)))
        {
            return null;
        }

        var lists = new XmlListReader(budget);
        try
        {
            using var xml = XmlReader.Create(new StringReader(source.Text), Settings);
            while (xml.Read())
            {
                lists.Take(xml);
            }
        }
        catch (XmlException fault)
        {
            Report(fault, source, diagnostics);
            return null;
        }

        return lists.builder.Result;
    }

    private static void Report(XmlException fault, SourceText source, DiagnosticBag diagnostics)
    {
        const string Doctype = "<!DOCTYPE";
        int doctype = source.Text.IndexOf(Doctype, StringComparison.Ordinal);
        if (fault.LineNumber == 0 && doctype >= 0)
        {
            diagnostics.DocumentType(new SourceSpan(source, doctype, Doctype.Length));
            return;
        }

        var line = source.Line(fault.LineNumber - 1);
        var place = line with { Start = line.Start + Math.Clamp(fault.LinePosition - 1, 0, line.Length), Length = 0 };
        diagnostics.Malformed(place, "XML", Position().Replace(fault.Message, ""));
    }

    [GeneratedRegex(@"\.?( Line \d+, position \d+\.)?$")]
    private static partial Regex Position();

    [GeneratedRegex(@"<!--.*?(-->|\z)|\uFDD0", RegexOptions.Singleline)]
    private static partial Regex CommentOrUndecoded();

    private void Take(XmlReader xml)
    {
        switch (xml.NodeType)
        {
            case XmlNodeType.Element:
                EndText();
                Open(xml);
                break;
            case XmlNodeType.EndElement:
                EndText();
                builder.Close();
                break;
            case XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.SignificantWhitespace:
                text.Add(xml.Value);
                isTextWanted = true;
                break;
            case XmlNodeType.Whitespace when builder.Depth > 0:
                text.Add(xml.Value);
                break;
        }
    }

    private void Open(XmlReader xml)
    {
        bool isEmpty = xml.IsEmptyElement;
        builder.Open();
        builder.Add(new Atom(xml.Name));
        while (xml.MoveToNextAttribute())
        {
            builder.Open();
            builder.Add(new Atom($"@{xml.Name}"));
            builder.Add(new Atom(xml.Value));
            builder.Close();
        }

        if (isEmpty)
        {
            builder.Close();
        }
    }

    /// <summary>
    /// White space within a line parts two words, so only that with a line break counts as indentation.
    /// </summary>
    private void EndText()
    {
        string whole = string.Concat(text);
        if (whole.Length > 0 && (isTextWanted || !whole.Contains('\n')))
        {
            builder.Add(new Atom(whole));
        }

        text.Clear();
        isTextWanted = false;
    }
}
