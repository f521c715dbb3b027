using Filmgate.Catalogue;

namespace Filmgate.Tests;

// The suites that run again on each database server. Choose one with, for example, --filter OnPostgres.

[OnDatabase(DatabaseKind.Postgres)]
public static class OnPostgres
{
    public sealed class WritePath : WritePathTests;

    public sealed class Datestamp : DatestampTests;

    public sealed class SharedConsole(Admin.TwoNodes nodes) : Admin.SharedConsoleTests(nodes);

    public sealed class RelatedTitle : RelatedTitleTests;

    public sealed class OaiList : OaiListTests;

    public sealed class OaiRequest(OaiRequestFixture fixture) : OaiRequestTests(fixture);

    public sealed class ODataRead(ODataFixture fixture) : ODataReadTests(fixture);

    public sealed class GraphRule(GraphRuleTests.Server server) : GraphRuleTests(server);

    public sealed class Federation(FederationFixture fixture) : FederationTests(fixture);

    public sealed class ODataCreate(EditingFixture fixture) : ODataCreateTests(fixture);

    public sealed class ODataUpdate(EditingFixture fixture) : ODataUpdateTests(fixture);

    public sealed class Editing(EditingFixture fixture) : RecordEditorTests(fixture);

    public sealed class SharedEditing(EditingFixture fixture) : SharedEditorTests(fixture);

    public sealed class Account : AccountTests;

    public sealed class EntryForm : Admin.EntryFormTests;

    public sealed class Privacy : PrivacyTests;

    public sealed class PrivateName : PrivateNameTests;

    public sealed class StorageSite : StorageSiteTests;

    public sealed class HarvestChange : Harvesting.ChangeTests;

    public sealed class HarvestCompleteness : Harvesting.CompletenessTests;

    public sealed class HarvestFormatChoice : Harvesting.FormatChoiceTests;

    public sealed class HarvestInterruption : Harvesting.InterruptionTests;

    public sealed class HarvestTrigger : Harvesting.StoredTriggerTests;

    public sealed class Opening : OpeningTests;

    public sealed class HarvestImport : Harvesting.ImportTests;

    public sealed class HarvestSource : Harvesting.SourceTests;

    public sealed class Correction : Layers.CorrectionTests;

    public sealed class Undo : Layers.UndoTests;

    public sealed class EditedExport : Reimport.EditedExportTests;

    public sealed class Identity : Reimport.IdentityTests;

    public sealed class BulkEdit : Admin.BulkEditTests;

    public sealed class RecordFilter : Admin.RecordFilterTests;

    public sealed class CorrectionPage : Admin.CorrectionPageTests;

    public sealed class RunPage : Admin.RunPageTests;

    public sealed class Rename : Harvesting.RenameTests;

    public sealed class SourceRule : Rules.SourceRuleTests;

    public sealed class Alert : Alerts.AlertTests;

    public sealed class SharedJoin : SharedJoinTests;

    public sealed class Matching : MatchingTests;

    public sealed class People : PeopleTests;

    public sealed class Union : UnionTests;

    public sealed class Feed : FeedTests;

    public sealed class Offer : OfferTests;

    public sealed class Readiness : Admin.ReadinessPageTests;

    public sealed class Derivation : DerivationTests;

    public sealed class Backup : BackupTests;

    public sealed class Check : CheckTests;

    public sealed class StoredFile : Files.StoredFileTests;

    public sealed class SecretKey : SecretKeyTests;

    public sealed class Release : ReleaseTests;

    public sealed class Monitoring : MonitoringTests;

    public sealed class Cluster : ClusterTests;

    public sealed class RecordPage(RecordPageTests.Site site) : RecordPageTests(site);
}

[OnDatabase(DatabaseKind.SqlServer)]
public static class OnSqlServer
{
    public sealed class WritePath : WritePathTests;

    public sealed class Datestamp : DatestampTests;

    public sealed class SharedConsole(Admin.TwoNodes nodes) : Admin.SharedConsoleTests(nodes);

    public sealed class RelatedTitle : RelatedTitleTests;

    public sealed class OaiList : OaiListTests;

    public sealed class OaiRequest(OaiRequestFixture fixture) : OaiRequestTests(fixture);

    public sealed class ODataRead(ODataFixture fixture) : ODataReadTests(fixture);

    public sealed class GraphRule(GraphRuleTests.Server server) : GraphRuleTests(server);

    public sealed class Federation(FederationFixture fixture) : FederationTests(fixture);

    public sealed class ODataCreate(EditingFixture fixture) : ODataCreateTests(fixture);

    public sealed class ODataUpdate(EditingFixture fixture) : ODataUpdateTests(fixture);

    public sealed class Editing(EditingFixture fixture) : RecordEditorTests(fixture);

    public sealed class SharedEditing(EditingFixture fixture) : SharedEditorTests(fixture);

    public sealed class Account : AccountTests;

    public sealed class EntryForm : Admin.EntryFormTests;

    public sealed class Privacy : PrivacyTests;

    public sealed class PrivateName : PrivateNameTests;

    public sealed class StorageSite : StorageSiteTests;

    public sealed class HarvestChange : Harvesting.ChangeTests;

    public sealed class HarvestCompleteness : Harvesting.CompletenessTests;

    public sealed class HarvestFormatChoice : Harvesting.FormatChoiceTests;

    public sealed class HarvestInterruption : Harvesting.InterruptionTests;

    public sealed class HarvestTrigger : Harvesting.StoredTriggerTests;

    public sealed class HarvestImport : Harvesting.ImportTests;

    public sealed class HarvestSource : Harvesting.SourceTests;

    public sealed class Correction : Layers.CorrectionTests;

    public sealed class Undo : Layers.UndoTests;

    public sealed class Rename : Harvesting.RenameTests;

    public sealed class SourceRule : Rules.SourceRuleTests;

    public sealed class Alert : Alerts.AlertTests;

    public sealed class SharedJoin : SharedJoinTests;

    public sealed class Matching : MatchingTests;

    public sealed class People : PeopleTests;

    public sealed class Union : UnionTests;

    public sealed class Feed : FeedTests;

    public sealed class Offer : OfferTests;

    public sealed class Readiness : Admin.ReadinessPageTests;

    public sealed class Derivation : DerivationTests;

    public sealed class Backup : BackupTests;

    public sealed class Check : CheckTests;

    public sealed class StoredFile : Files.StoredFileTests;

    public sealed class SecretKey : SecretKeyTests;

    public sealed class Release : ReleaseTests;

    public sealed class Monitoring : MonitoringTests;

    public sealed class Cluster : ClusterTests;

    public sealed class RecordPage(RecordPageTests.Site site) : RecordPageTests(site);
}
