using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Makes a link of each address of a page, video, stream or still, wherever it stands, and gives links their kind.</summary>
internal sealed class AddressLinks(LinkClues clues, FormatPieces formats)
{
    /// <summary>Types of link that leave open where it leads. With any other, such as isPartOf, a video is some other work.</summary>
    private static readonly string[] OpenTypes = ["hasFormat", "isFormatOf", "hasVersion", "hasView", "uri", "url", "file"];

    public void Find(Entity root, List<Mend> mends)
    {
        if (root.Kind is EntityKind.Work)
        {
            Find(new Level(root, root, mends));
        }
    }

    private static bool HoldsAddress(Statement said) =>
        WebLinks.MayBeIn(said.Text) && !Privacy.Hides(said) && !said.Qualifiers.Any(qualifier => qualifier.Name == "markup");

    /// <summary>One of an authority, such as a number in Wikidata, leads to that authority.</summary>
    private static bool IsOwnIdentifier(Statement said) =>
        said.Field is Field.Identifier && said.Scheme?.ToUpperInvariant() is null or "URI" or "URL" or "HANDLE";

    /// <summary>Whether the statement has nothing to say once its address is a link.</summary>
    private static bool MayGo(Entity entity, Statement said) => said.Field switch
    {
        Field.Identifier => IsOwnIdentifier(said) && !ReferenceEquals(said, entity.First(Field.Identifier)),
        Field.Detail => said is { Type: not "source", Qualifiers.Count: 0 },
        _ => said.Field is Field.Description or Field.Subject or Field.Genre or Field.Coverage or Field.Language or Field.Date,
    };

    private void Find(Level level)
    {
        var entity = level.Entity;
        if (entity.Statements.Exists(HoldsAddress))
        {
            // Links come first, so that what the source says of an address counts before what is found out.
            var holders = entity.Statements.FindAll(HoldsAddress);
            holders.FindAll(said => said.Field is Field.Link).ForEach(link => ReadLink(level, link));
            holders.FindAll(said => said.Field is not Field.Link).ForEach(said => ReadOther(level, said));
            FindPage(level);
        }

        foreach (var child in entity.Children)
        {
            if (child.Kind is EntityKind.Part or EntityKind.Variant or EntityKind.Manifestation or EntityKind.Item)
            {
                Find(level with { Entity = child });
            }
            else if (child is { Kind: EntityKind.Relation, Type: null, Target: { } target, IsPrivate: false } && WebLinks.MayBeIn(target))
            {
                ReadProse(level, new Statement(Field.Detail, target));
            }
        }
    }

    private void ReadLink(Level level, Statement link)
    {
        if (WebLinks.In(link.Text) is [_, _, ..] several && WebLinks.Without(link.Text).Length == 0)
        {
            var links = several.ConvertAll(address => link with { Text = address });
            level.Replace(link, links);
            level.Mends.Add(Mend.Changed(MendKind.List, link, several));
            links.ForEach(each => ReadLink(level, each));
            return;
        }

        var kind = WebLinks.IsOne(link.Text) ? KindOf(level, link.Text) : null;
        var stated = link.TypeCode ?? clues.CodeOf(link.Type);

        // Aggregators put the thumbnail of a film in isShownBy.
        var isStillOfFilm = kind is LinkClues.Still && stated is "watch" && level.Work.Type is null;
        var isOpen = stated is null && (link.Type is null || OpenTypes.Any(type => Wording.Same(link.Type, type)));
        if (stated is "watch" && LinkClues.IsPlayable(kind))
        {
            // The address bears the source out, which is what the kind of the work is decided by.
            level.Replace(link, [link with { TypeCode = stated }]);
        }
        else if (isStillOfFilm || (isOpen && LinkClues.IsMedia(kind)))
        {
            level.Replace(link, [OfKind(link, kind)]);
            level.Mends.Add(Mend.Taken(MendKind.Link, link, kind!));
        }
    }

    private void ReadOther(Level level, Statement said)
    {
        if (FormatPieces.IsFormat(said))
        {
            ReadFormat(level, said);
            return;
        }

        // The address of a licence is itself the statement of rights.
        if (said.Field is Field.Rights)
        {
            return;
        }

        var addresses = WebLinks.In(said.Text);
        var isOneAddress = addresses is [var only] && only.Length == said.Text.Length;
        if (!isOneAddress && WebLinks.Without(said.Text).Length > 0)
        {
            ReadProse(level, said);
            return;
        }

        var namesKind = said.Field is Field.Identifier or Field.Detail && clues.CodeOf(said.Type) is not null;
        var named = namesKind ? said.Type : null;
        var links = addresses.ConvertAll(address => NewLink(address, named ?? KindOf(level, address)));
        var wanted = links.FindAll(link => named is not null || LinkClues.IsMedia(link.Type) || said.Field is Field.Description);
        if (wanted.Count > 0 && wanted.Count == links.Count && MayGo(level.Entity, said))
        {
            Move(level, said, links, rest: []);
            return;
        }

        wanted.ForEach(link => Add(level, said, link));
    }

    /// <summary>An address is never a carrier, whatever it leads to.</summary>
    private void ReadFormat(Level level, Statement said)
    {
        var text = WebLinks.WithSpacesEscaped(said.Text);
        var rest = SemicolonLists.OneLine(WebLinks.Without(text));
        var links = WebLinks.In(text).ConvertAll(address => NewLink(address, LinkClues.KindOfMediaType(rest) ?? KindOf(level, address)));
        if (links.Count > 0)
        {
            Move(level, said, links, rest.Length > 0 ? [formats.Sorted(said, rest)] : []);
        }
    }

    /// <summary>The sentence keeps its address. Only one that plays is worth a link beside it.</summary>
    private void ReadProse(Level level, Statement said)
    {
        foreach (var address in WebLinks.In(said.Text))
        {
            if (clues.KindOf(address) is var kind && LinkClues.IsPlayable(kind))
            {
                Add(level, said, NewLink(address, clues.SpeaksOfExtract(said.Text) ? LinkClues.Extract : kind));
            }
        }
    }

    /// <summary>The source's page of the work is the identifier that looks most like one.</summary>
    private void FindPage(Level level)
    {
        var work = level.Entity;
        if (work != level.Work || work.Statements.Exists(said => said.Field is Field.Link && clues.CodeOf(said.Type) is LinkClues.Page))
        {
            return;
        }

        Statement? best = null;
        foreach (var said in work.Statements.Where(said => IsOwnIdentifier(said) && HoldsAddress(said) && WebLinks.IsOne(said.Text)))
        {
            var kind = clues.KindOf(said.Text);
            if (kind is LinkClues.Page)
            {
                best = said;
                break;
            }

            var isHomePage = said.Text.AsSpan().TrimEnd('/').Count('/') < 3;
            if (kind is null && !isHomePage)
            {
                best ??= said;
            }
        }

        if (best is not null)
        {
            Add(level, best, NewLink(best.Text, LinkClues.Page));
        }
    }

    /// <summary>A download is a video if the level names formats of video only.</summary>
    private string? KindOf(Level level, string address)
    {
        var kind = clues.KindOf(address);
        if (kind is not LinkClues.Download)
        {
            return kind;
        }

        var kinds = level.Entity.All(Field.Carrier).Select(carrier => LinkClues.KindOfMediaType(carrier.Text)).Distinct();
        return kinds.SequenceEqual([LinkClues.Video]) ? LinkClues.Video : kind;
    }

    // A first identifier is still as it was typed.
    private Statement NewLink(string address, string? kind) => OfKind(new Statement(Field.Link, TextMends.Clean(address)), kind);

    private Statement OfKind(Statement link, string? kind) => link with { Type = link.Type ?? kind, TypeCode = clues.CodeOf(kind) };

    private void Move(Level level, Statement said, List<Statement> links, List<Statement> rest)
    {
        level.Replace(said, rest);
        links.ForEach(link => Put(level, link));
        var kinds = string.Join(", ", links.Select(link => link.Type ?? "link").Distinct());
        var texts = rest.Concat(links).Select(each => each.Text).ToList();
        level.Mends.Add(Mend.Changed(MendKind.MisplacedAddress, said, texts) with { Meaning = kinds });
    }

    private void Add(Level level, Statement origin, Statement link)
    {
        if (Put(level, link))
        {
            level.Mends.Add(Mend.Taken(MendKind.Link, origin, link.Type ?? "link"));
        }
    }

    /// <returns>Whether the level did not know it yet.</returns>
    private bool Put(Level level, Statement link)
    {
        var same = level.Entity.Statements.Find(other => other.Field is Field.Link && other.Text == link.Text);
        if (same is null)
        {
            level.Entity.Statements.Add(link);
            return true;
        }

        if (same.Type is not null || link.Type is null)
        {
            return false;
        }

        level.Replace(same, [OfKind(same, link.Type)]);
        return true;
    }

    private readonly record struct Level(Entity Entity, Entity Work, List<Mend> Mends)
    {
        public void Replace(Statement said, List<Statement> others)
        {
            var index = Entity.Statements.FindIndex(other => ReferenceEquals(other, said));
            Entity.Statements.RemoveAt(index);
            Entity.Statements.InsertRange(index, others);
        }
    }
}
