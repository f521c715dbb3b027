using System.Buffers;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Takes escapes, mojibake and HTML out of every text of a record, layer by layer. The addresses in HTML become links.</summary>
internal sealed class TextMends(LinkClues clues)
{
    private const int MostLayers = 5;

    /// <summary>No text without one of these needs mending: the last are the letters that mojibake starts with.</summary>
    private static readonly SearchValues<char> Suspects =
        SearchValues.Create(['&', '<', .. Enumerable.Range(0xC2, 0x33).Select(code => (char)code)]);

    /// <summary>The text without its faults. The same instance if it has none.</summary>
    public static string Clean(string text) => IsSuspect(text) ? Clean(text, "", keepsLines: true, []).Text : text;

    public void Mend(Entity entity, List<Mend> mends) => Mend(entity, entity, mends);

    private static bool IsSuspect(string text) => text.AsSpan().ContainsAny(Suspects);

    private static bool IsProse(Field field) =>
        field is Field.Description or Field.Note or Field.Detail or Field.Rights or Field.PreservationNote or Field.Ownership;

    private static CleanText Clean(string text, string field, bool keepsLines, List<Mend> mends)
    {
        HtmlText? html = null;
        void Become(string mended, MendKind kind)
        {
            if (mended != text)
            {
                mended = mended.ReplaceLineEndings("\n").Trim().Trim('\uFEFF');
                mends.Add(new Mend(kind, field, text, mended.Length > 0 ? [mended] : []));
                text = mended;
            }
        }

        for (var layer = 0; layer < MostLayers; layer++)
        {
            var before = text;
            Become(Mojibake.Undo(text), MendKind.Mojibake);

            // A tag that HTML shows as text, by &lt;b&gt;, is text.
            if (html is null && HtmlMarkup.Of(text) is { } markup)
            {
                html = new HtmlText(markup);
                Become(keepsLines ? html.Text : SemicolonLists.OneLine(html.Text), MendKind.Html);
            }
            else
            {
                Become(Escapes.Undo(text), MendKind.Escapes);
            }

            if (text == before)
            {
                break;
            }
        }

        return new CleanText(text, html);
    }

    /// <summary>Other records and later imports find an entity by its first identifier, so that stays to the letter.</summary>
    private static bool MayChange(Entity entity, Statement said) =>
        !ReferenceEquals(said, entity.First(Field.Identifier)) && !said.Qualifiers.Any(qualifier => qualifier.Name == "markup");

    /// <param name="level">The nearest entity that links belong on.</param>
    private void Mend(Entity entity, Entity level, List<Mend> mends)
    {
        var statements = entity.Statements;
        for (var i = statements.Count - 1; i >= 0; i--)
        {
            if (IsSuspect(statements[i].Text) && MayChange(entity, statements[i]))
            {
                MendStatement(entity, i, level, mends);
            }
        }

        // A target without a space is an identifier.
        if (entity.Target is { } target && IsSuspect(target) && target.Contains(' ', StringComparison.Ordinal))
        {
            var clean = Clean(target, "target", keepsLines: false, mends);
            entity.Target = clean.Text.Length > 0 ? clean.Text : target;
            AddLinks(level, new Statement(Field.Detail, clean.Text) { IsPrivate = entity.IsPrivate }, clean.Html);
        }

        foreach (var child in entity.Children)
        {
            Mend(child, child.Kind is EntityKind.Relation && !child.IsPrivate ? entity : child, mends);
        }
    }

    private void MendStatement(Entity entity, int index, Entity level, List<Mend> mends)
    {
        var said = entity.Statements[index];
        var earlier = mends.Count;
        var clean = Clean(said.Text, said.Field.XmlName(), IsProse(said.Field), mends);
        if (mends.Count == earlier)
        {
            return;
        }

        var mended = said with { Text = clean.Text };
        if (clean.Text.Length > 0)
        {
            entity.Statements[index] = mended;
        }
        else if (said.Field is Field.Name)
        {
            // An agent must keep a name.
            mends.RemoveRange(earlier, mends.Count - earlier);
        }
        else
        {
            entity.Statements.RemoveAt(index);
        }

        AddLinks(level, mended, clean.Html);
    }

    /// <summary>An address that stood in a tag would go with it.</summary>
    private void AddLinks(Entity level, Statement said, HtmlText? html)
    {
        if (html is null)
        {
            return;
        }

        // A picture in a statement of rights is a badge.
        var embedded = said.Field is Field.Rights ? [] : html.Embedded;
        var addresses = html.Anchors.Concat(embedded).Select(WithScheme);
        var known = level.All(Field.Link).Select(link => link.Text).ToHashSet();
        foreach (var address in addresses.Select(Escapes.Undo).Where(WebLinks.IsOne))
        {
            if (known.Add(address) && !said.Text.Contains(address, StringComparison.Ordinal))
            {
                level.Statements.Add(new Statement(Field.Link, address) { Type = TypeOf(address, said), IsPrivate = Privacy.Hides(said) });
            }
        }
    }

    private static string WithScheme(string address) => address.StartsWith("//", StringComparison.Ordinal) ? $"https:{address}" : address;

    private string? TypeOf(string address, Statement said)
    {
        if (said.Field is Field.Rights && RightsAddresses.In(address).Any())
        {
            return "rights";
        }

        return LinkClues.IsPlayable(clues.KindOf(address)) && clues.SpeaksOfExtract(said.Text) ? LinkClues.Extract : null;
    }

    private readonly record struct CleanText(string Text, HtmlText? Html);
}
