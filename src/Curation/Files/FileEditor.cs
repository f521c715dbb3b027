using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Curation;

/// <summary>
/// Gives works pictures and documents. Each change is an ordinary edit of the record's links, so the bytes of a file that is removed
/// stay for whoever brings back an earlier version, until they are erased.
/// </summary>
internal sealed class FileEditor(CatalogueStore store, RecordEditor editor, StoredFiles files)
{
    public const int MostOfRecord = 200;

    /// <summary>The bytes are stored even if the record has the file already, which mends a damaged one.</summary>
    /// <returns>False if it has, and then its description stays as it is.</returns>
    /// <exception cref="FilmgateException">The record can take no file, or no more.</exception>
    public Task<bool> AddAsync(long recordId, PreparedFile file, FileDescription description, string actor, CancellationToken cancellation)
    {
        description.Check();
        return editor.EditAsync(
            actor,
            async edit =>
            {
                var record = await edit.OpenAsync(recordId);
                var row = RowOf(file, recordId, actor, edit.Turn.Now);
                var isNew = IndexOf(record.Document, row.Name) < 0;
                if (isNew)
                {
                    Append(record.Document, description.PutOn(file.LinkAt(row.Address)));
                }

                await StoredFiles.AddAsync(edit.Turn, row, file.Copies, cancellation);
                await edit.SaveAsync();
                return isNew;
            },
            cancellation);
    }

    public Task DescribeAsync(
        long recordId, long? expectedVersion, string name, FileDescription description, string actor, CancellationToken cancellation)
    {
        description.Check();
        return editor.ChangeAsync(recordId, expectedVersion, Describe, actor, cancellation);

        void Describe(RecordDocument document)
        {
            var at = PlaceOf(document, name);
            document.Root.Statements[at] = description.PutOn(document.Root.Statements[at]);
        }
    }

    /// <summary>The picture is also put first, because formats that have room for one take the first.</summary>
    public Task LeadAsync(long recordId, string name, string actor, CancellationToken cancellation)
    {
        return editor.ChangeAsync(recordId, expectedVersion: null, Lead, actor, cancellation);

        void Lead(RecordDocument document)
        {
            var statements = document.Root.Statements;
            var chosen = statements[PlaceOf(document, name)];
            if (!FileLinks.IsPicture(chosen.Text) || chosen.IsPrivate)
            {
                throw new FilmgateException("Only a picture that the public may see can stand for the work.");
            }

            var first = statements.FindIndex(said => said.Field is Field.Link);
            var others = statements.Where(said => !ReferenceEquals(said, chosen)).Select(WithoutLead).ToList();
            others.Insert(first, chosen with { Qualifiers = [.. WithoutLead(chosen).Qualifiers, FileLinks.Lead] });
            statements.Clear();
            statements.AddRange(others);
        }
    }

    /// <summary>Takes the choice back, and puts the picture last, so that the source's own or an earlier upload leads again.</summary>
    public Task StopLeadingAsync(long recordId, string name, string actor, CancellationToken cancellation)
    {
        return editor.ChangeAsync(recordId, expectedVersion: null, MoveLast, actor, cancellation);

        void MoveLast(RecordDocument document)
        {
            var at = PlaceOf(document, name);
            document.Root.Statements.Add(WithoutLead(document.Root.Statements[at]));
            document.Root.Statements.RemoveAt(at);
        }
    }

    public Task RemoveAsync(long recordId, string name, string actor, CancellationToken cancellation) => editor.ChangeAsync(
        recordId, expectedVersion: null, document => document.Root.Statements.RemoveAt(PlaceOf(document, name)), actor, cancellation);

    /// <summary>Gives the record a removed file again, as it was last described.</summary>
    public Task PutBackAsync(long recordId, string name, string actor, CancellationToken cancellation) => editor.EditAsync(
        actor,
        async edit =>
        {
            var record = await edit.OpenAsync(recordId);
            if (IndexOf(record.Document, name) < 0)
            {
                await EnsureKeptAsync(edit, recordId, name);
                Append(record.Document, WithoutLead(await LastLinkAsync(edit, recordId, name)));
            }

            return await edit.SaveAsync(record);
        },
        cancellation);

    /// <summary>Removes the file and destroys its bytes. A deleted record stays deleted.</summary>
    public async Task EraseAsync(long recordId, string name, string actor, CancellationToken cancellation)
    {
        await editor.EditAsync(
            actor,
            async edit =>
            {
                var record = await edit.OpenAsync(recordId, evenDeleted: true);
                await EnsureKeptAsync(edit, recordId, name);
                await files.EraseAsync(edit.Turn, name, cancellation);
                record.Document.Root.Statements.RemoveAll(said => Names(said, name));
                return await edit.SaveAsync(record);
            },
            cancellation);
        await files.SweepAsync(cancellation);
    }

    private static bool Names(Statement said, string name) => said.Field is Field.Link && said.Text == FileLinks.Folder + name;

    private static int IndexOf(RecordDocument document, string name) => document.Root.Statements.FindIndex(said => Names(said, name));

    private static int PlaceOf(RecordDocument document, string name) => IndexOf(document, name) is >= 0 and var at ? at : throw Gone();

    private static FilmgateException Gone() => new("The record no longer has this file.");

    private static Statement WithoutLead(Statement said) =>
        FileLinks.IsLead(said) ? said with { Qualifiers = [.. said.Qualifiers.Where(qualifier => qualifier != FileLinks.Lead)] } : said;

    private static void Append(RecordDocument document, Statement link)
    {
        if (document.Root.Kind is not EntityKind.Work)
        {
            throw new FilmgateException("Only the record of a work can have pictures and documents.");
        }

        if (document.Root.Statements.Count(FileLinks.IsOne) >= MostOfRecord)
        {
            throw new FilmgateException($"A record can have {MostOfRecord} files. Remove some, or join a document's pages in one PDF.");
        }

        document.Root.Statements.Add(link);
    }

    private static async Task EnsureKeptAsync(Edit edit, long recordId, string name)
    {
        if (!await edit.Db.Set<FileRow>().AnyAsync(row => row.Name == name && row.RecordId == recordId && !row.IsErased, edit.Cancellation))
        {
            throw Gone();
        }
    }

    private static async Task<Statement> LastLinkAsync(Edit edit, long recordId, string name)
    {
        var versions = edit.Db.Set<ChangeRow>().Where(change => change.RecordId == recordId && change.PreviousDocument != null)
            .OrderByDescending(change => change.Sequence).Select(change => change.PreviousDocument!);
        return await versions.AsAsyncEnumerable()
            .SelectMany(xml => CatalogueXml.ReadStored(xml).Root.Statements)
            .FirstOrDefaultAsync(said => Names(said, name), edit.Cancellation) ?? throw Gone();
    }

    /// <summary>The same bytes get the same name in one record, and another in any other, where they may be private.</summary>
    private FileRow RowOf(PreparedFile file, long recordId, string actor, DateTime now)
    {
        var record = new byte[sizeof(long)];
        BinaryPrimitives.WriteInt64BigEndian(record, recordId);
        var hash = SHA256.HashData([.. Encoding.UTF8.GetBytes(store.CatalogueId), .. record, .. file.Digest]);
        var name = $"{Convert.ToHexStringLower(hash.AsSpan(0, 16))}.{file.Extension}";
        return new FileRow { Name = name, RecordId = recordId, SentName = file.SentName, SentAt = now, SentBy = actor };
    }
}
