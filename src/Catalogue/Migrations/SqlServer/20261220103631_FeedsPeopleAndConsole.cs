using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Filmgate.Catalogue.Migrations.SqlServer
{
    /// <inheritdoc />
    partial class FeedsPeopleAndConsole : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "SubjectHash",
                table: "Users",
                type: "nvarchar(64)",
                maxLength: 64,
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "IsStatedByCarrier",
                table: "Relations",
                type: "bit",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "TargetSource",
                table: "Relations",
                type: "nvarchar(64)",
                maxLength: 64,
                nullable: true,
                collation: "Latin1_General_100_BIN2");

            migrationBuilder.AddColumn<int>(
                name: "TitleHash",
                table: "MatchKeys",
                type: "int",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<long>(
                name: "ConsoleStamp",
                table: "Ledger",
                type: "bigint",
                nullable: false,
                defaultValue: 0L);

            migrationBuilder.AddColumn<int>(
                name: "Restores",
                table: "Ledger",
                type: "int",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<DateTime>(
                name: "AllOfferedUntil",
                table: "Formats",
                type: "datetime2",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "HasNeeds",
                table: "Formats",
                type: "bit",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<long>(
                name: "Occasion",
                table: "Events",
                type: "bigint",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "AgentDecisions",
                columns: table => new
                {
                    FirstId = table.Column<long>(type: "bigint", nullable: false),
                    SecondId = table.Column<long>(type: "bigint", nullable: false),
                    IsSame = table.Column<bool>(type: "bit", nullable: false),
                    DecidedBy = table.Column<string>(type: "nvarchar(max)", nullable: false),
                    DecidedAt = table.Column<DateTime>(type: "datetime2", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_AgentDecisions", x => new { x.FirstId, x.SecondId });
                });

            migrationBuilder.CreateTable(
                name: "AgentKeys",
                columns: table => new
                {
                    Key = table.Column<long>(type: "bigint", nullable: false),
                    AgentId = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_AgentKeys", x => new { x.Key, x.AgentId });
                });

            migrationBuilder.CreateTable(
                name: "AgentPairs",
                columns: table => new
                {
                    FirstId = table.Column<long>(type: "bigint", nullable: false),
                    SecondId = table.Column<long>(type: "bigint", nullable: false),
                    Films = table.Column<int>(type: "int", nullable: false),
                    TellingFilms = table.Column<int>(type: "int", nullable: false),
                    Score = table.Column<int>(type: "int", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_AgentPairs", x => new { x.FirstId, x.SecondId });
                });

            migrationBuilder.CreateTable(
                name: "AgentProgress",
                columns: table => new
                {
                    Id = table.Column<int>(type: "int", nullable: false),
                    MergedSequence = table.Column<long>(type: "bigint", nullable: false),
                    Sequence = table.Column<long>(type: "bigint", nullable: false),
                    LastRecredited = table.Column<long>(type: "bigint", nullable: false),
                    Version = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_AgentProgress", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "ConsoleFiles",
                columns: table => new
                {
                    Path = table.Column<string>(type: "nvarchar(400)", maxLength: 400, nullable: false, collation: "Latin1_General_100_BIN2"),
                    Content = table.Column<byte[]>(type: "varbinary(max)", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_ConsoleFiles", x => x.Path);
                });

            migrationBuilder.CreateTable(
                name: "CountedRecords",
                columns: table => new
                {
                    RecordId = table.Column<long>(type: "bigint", nullable: false),
                    Counted = table.Column<byte[]>(type: "varbinary(max)", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_CountedRecords", x => x.RecordId);
                });

            migrationBuilder.CreateTable(
                name: "EventDecisions",
                columns: table => new
                {
                    FirstId = table.Column<long>(type: "bigint", nullable: false),
                    SecondId = table.Column<long>(type: "bigint", nullable: false),
                    RecordId = table.Column<long>(type: "bigint", nullable: false),
                    IsSame = table.Column<bool>(type: "bit", nullable: false),
                    DecidedBy = table.Column<string>(type: "nvarchar(max)", nullable: false),
                    DecidedAt = table.Column<DateTime>(type: "datetime2", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_EventDecisions", x => new { x.FirstId, x.SecondId });
                });

            migrationBuilder.CreateTable(
                name: "Feeds",
                columns: table => new
                {
                    Id = table.Column<int>(type: "int", nullable: false)
                        .Annotation("SqlServer:Identity", "1, 1"),
                    Name = table.Column<string>(type: "nvarchar(64)", maxLength: 64, nullable: false, collation: "Latin1_General_100_BIN2"),
                    Definition = table.Column<string>(type: "nvarchar(max)", nullable: false),
                    IsRemoved = table.Column<bool>(type: "bit", nullable: false),
                    FormatDates = table.Column<string>(type: "nvarchar(max)", nullable: false),
                    Position = table.Column<long>(type: "bigint", nullable: false),
                    RecreditedSequence = table.Column<long>(type: "bigint", nullable: false),
                    ResumeAfter = table.Column<long>(type: "bigint", nullable: true),
                    Rules = table.Column<string>(type: "nvarchar(max)", nullable: true),
                    LastSequence = table.Column<long>(type: "bigint", nullable: false),
                    Members = table.Column<long>(type: "bigint", nullable: false),
                    Deletions = table.Column<long>(type: "bigint", nullable: false),
                    Revision = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Feeds", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "Judgements",
                columns: table => new
                {
                    Id = table.Column<int>(type: "int", nullable: false),
                    Repository = table.Column<string>(type: "nvarchar(100)", maxLength: 100, nullable: false, collation: "Latin1_General_100_BIN2"),
                    Subject = table.Column<string>(type: "nvarchar(100)", maxLength: 100, nullable: false, collation: "Latin1_General_100_BIN2"),
                    Rules = table.Column<string>(type: "nvarchar(max)", nullable: false),
                    RulesAt = table.Column<DateTime>(type: "datetime2", nullable: false),
                    Position = table.Column<long>(type: "bigint", nullable: false),
                    RoundEnd = table.Column<long>(type: "bigint", nullable: false),
                    Revision = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Judgements", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "LeadingChoices",
                columns: table => new
                {
                    WorkId = table.Column<long>(type: "bigint", nullable: false),
                    Field = table.Column<int>(type: "int", nullable: false),
                    Value = table.Column<string>(type: "nvarchar(max)", nullable: false),
                    DecidedBy = table.Column<string>(type: "nvarchar(max)", nullable: false),
                    DecidedAt = table.Column<DateTime>(type: "datetime2", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_LeadingChoices", x => new { x.WorkId, x.Field });
                });

            migrationBuilder.CreateTable(
                name: "MatchedAgents",
                columns: table => new
                {
                    AgentId = table.Column<long>(type: "bigint", nullable: false),
                    SourceId = table.Column<int>(type: "int", nullable: false),
                    JoinedTo = table.Column<long>(type: "bigint", nullable: true),
                    IsPublic = table.Column<bool>(type: "bit", nullable: false),
                    Name = table.Column<string>(type: "nvarchar(max)", nullable: true),
                    Type = table.Column<string>(type: "nvarchar(max)", nullable: true),
                    Claims = table.Column<string>(type: "nvarchar(max)", nullable: true),
                    Keys = table.Column<byte[]>(type: "varbinary(max)", nullable: false),
                    Person = table.Column<string>(type: "nvarchar(max)", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_MatchedAgents", x => x.AgentId);
                });

            migrationBuilder.CreateTable(
                name: "RecreditedWorks",
                columns: table => new
                {
                    WorkId = table.Column<long>(type: "bigint", nullable: false),
                    Sequence = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_RecreditedWorks", x => x.WorkId);
                });

            migrationBuilder.CreateTable(
                name: "SharedCarriers",
                columns: table => new
                {
                    WorkId = table.Column<long>(type: "bigint", nullable: false),
                    ContentId = table.Column<long>(type: "bigint", nullable: false),
                    CarrierId = table.Column<long>(type: "bigint", nullable: false),
                    RecordId = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_SharedCarriers", x => new { x.WorkId, x.ContentId, x.CarrierId });
                });

            migrationBuilder.CreateTable(
                name: "Uploads",
                columns: table => new
                {
                    Id = table.Column<string>(type: "nvarchar(32)", maxLength: 32, nullable: false, collation: "Latin1_General_100_BIN2"),
                    SentAt = table.Column<DateTime>(type: "datetime2", nullable: false),
                    Note = table.Column<string>(type: "nvarchar(max)", nullable: false),
                    ImportSeenAt = table.Column<DateTime>(type: "datetime2", nullable: true),
                    Progress = table.Column<long>(type: "bigint", nullable: false),
                    Ending = table.Column<string>(type: "nvarchar(max)", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Uploads", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "FeedMembers",
                columns: table => new
                {
                    FeedId = table.Column<int>(type: "int", nullable: false),
                    ItemId = table.Column<long>(type: "bigint", nullable: false),
                    ItemSequence = table.Column<long>(type: "bigint", nullable: false),
                    Sequence = table.Column<long>(type: "bigint", nullable: false),
                    Datestamp = table.Column<DateTime>(type: "datetime2", nullable: false),
                    HasLeft = table.Column<bool>(type: "bit", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_FeedMembers", x => new { x.FeedId, x.ItemId });
                    table.ForeignKey(
                        name: "FK_FeedMembers_Feeds_FeedId",
                        column: x => x.FeedId,
                        principalTable: "Feeds",
                        principalColumn: "Id");
                    table.ForeignKey(
                        name: "FK_FeedMembers_Records_ItemId",
                        column: x => x.ItemId,
                        principalTable: "Records",
                        principalColumn: "Id");
                });

            migrationBuilder.CreateTable(
                name: "Offers",
                columns: table => new
                {
                    JudgementId = table.Column<int>(type: "int", nullable: false),
                    ItemId = table.Column<long>(type: "bigint", nullable: false),
                    Sequence = table.Column<long>(type: "bigint", nullable: false),
                    IsOffered = table.Column<bool>(type: "bit", nullable: false),
                    IsRedated = table.Column<bool>(type: "bit", nullable: false),
                    LapsedAt = table.Column<DateTime>(type: "datetime2", nullable: true),
                    LapsedIn = table.Column<string>(type: "nvarchar(max)", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Offers", x => new { x.JudgementId, x.ItemId });
                    table.ForeignKey(
                        name: "FK_Offers_Judgements_JudgementId",
                        column: x => x.JudgementId,
                        principalTable: "Judgements",
                        principalColumn: "Id");
                });

            migrationBuilder.CreateTable(
                name: "Readiness",
                columns: table => new
                {
                    JudgementId = table.Column<int>(type: "int", nullable: false),
                    ItemId = table.Column<long>(type: "bigint", nullable: false),
                    Gaps = table.Column<string>(type: "nvarchar(800)", maxLength: 800, nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Readiness", x => new { x.JudgementId, x.ItemId });
                    table.ForeignKey(
                        name: "FK_Readiness_Judgements_JudgementId",
                        column: x => x.JudgementId,
                        principalTable: "Judgements",
                        principalColumn: "Id");
                });

            migrationBuilder.CreateTable(
                name: "UploadPieces",
                columns: table => new
                {
                    UploadId = table.Column<string>(type: "nvarchar(32)", maxLength: 32, nullable: false, collation: "Latin1_General_100_BIN2"),
                    Number = table.Column<int>(type: "int", nullable: false),
                    Content = table.Column<byte[]>(type: "varbinary(max)", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_UploadPieces", x => new { x.UploadId, x.Number });
                    table.ForeignKey(
                        name: "FK_UploadPieces_Uploads_UploadId",
                        column: x => x.UploadId,
                        principalTable: "Uploads",
                        principalColumn: "Id");
                });

            migrationBuilder.CreateIndex(
                name: "IX_Relations_IsStatedByCarrier",
                table: "Relations",
                column: "IsStatedByCarrier",
                filter: "\"IsStatedByCarrier\" IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_Relations_TargetSource",
                table: "Relations",
                column: "TargetSource",
                filter: "\"TargetSource\" IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_Events_Occasion",
                table: "Events",
                column: "Occasion",
                filter: "\"Occasion\" IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_AgentDecisions_SecondId",
                table: "AgentDecisions",
                column: "SecondId");

            migrationBuilder.CreateIndex(
                name: "IX_AgentPairs_Score",
                table: "AgentPairs",
                column: "Score",
                filter: "\"Score\" IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_AgentPairs_SecondId",
                table: "AgentPairs",
                column: "SecondId");

            migrationBuilder.CreateIndex(
                name: "IX_EventDecisions_RecordId",
                table: "EventDecisions",
                column: "RecordId");

            migrationBuilder.CreateIndex(
                name: "IX_EventDecisions_SecondId",
                table: "EventDecisions",
                column: "SecondId");

            migrationBuilder.CreateIndex(
                name: "IX_FeedMembers_FeedId_Datestamp_Sequence",
                table: "FeedMembers",
                columns: new[] { "FeedId", "Datestamp", "Sequence" });

            migrationBuilder.CreateIndex(
                name: "IX_FeedMembers_FeedId_Sequence_ItemId",
                table: "FeedMembers",
                columns: new[] { "FeedId", "Sequence", "ItemId" });

            migrationBuilder.CreateIndex(
                name: "IX_Feeds_Name",
                table: "Feeds",
                column: "Name",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_Judgements_Repository_Subject",
                table: "Judgements",
                columns: new[] { "Repository", "Subject" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_MatchedAgents_JoinedTo",
                table: "MatchedAgents",
                column: "JoinedTo",
                filter: "\"JoinedTo\" IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_Offers_JudgementId_Sequence",
                table: "Offers",
                columns: new[] { "JudgementId", "Sequence" });

            migrationBuilder.CreateIndex(
                name: "IX_RecreditedWorks_Sequence",
                table: "RecreditedWorks",
                column: "Sequence");

            migrationBuilder.CreateIndex(
                name: "IX_SharedCarriers_RecordId",
                table: "SharedCarriers",
                column: "RecordId");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "AgentDecisions");

            migrationBuilder.DropTable(
                name: "AgentKeys");

            migrationBuilder.DropTable(
                name: "AgentPairs");

            migrationBuilder.DropTable(
                name: "AgentProgress");

            migrationBuilder.DropTable(
                name: "ConsoleFiles");

            migrationBuilder.DropTable(
                name: "CountedRecords");

            migrationBuilder.DropTable(
                name: "EventDecisions");

            migrationBuilder.DropTable(
                name: "FeedMembers");

            migrationBuilder.DropTable(
                name: "LeadingChoices");

            migrationBuilder.DropTable(
                name: "MatchedAgents");

            migrationBuilder.DropTable(
                name: "Offers");

            migrationBuilder.DropTable(
                name: "Readiness");

            migrationBuilder.DropTable(
                name: "RecreditedWorks");

            migrationBuilder.DropTable(
                name: "SharedCarriers");

            migrationBuilder.DropTable(
                name: "UploadPieces");

            migrationBuilder.DropTable(
                name: "Feeds");

            migrationBuilder.DropTable(
                name: "Judgements");

            migrationBuilder.DropTable(
                name: "Uploads");

            migrationBuilder.DropIndex(
                name: "IX_Relations_IsStatedByCarrier",
                table: "Relations");

            migrationBuilder.DropIndex(
                name: "IX_Relations_TargetSource",
                table: "Relations");

            migrationBuilder.DropIndex(
                name: "IX_Events_Occasion",
                table: "Events");

            migrationBuilder.DropColumn(
                name: "SubjectHash",
                table: "Users");

            migrationBuilder.DropColumn(
                name: "IsStatedByCarrier",
                table: "Relations");

            migrationBuilder.DropColumn(
                name: "TargetSource",
                table: "Relations");

            migrationBuilder.DropColumn(
                name: "TitleHash",
                table: "MatchKeys");

            migrationBuilder.DropColumn(
                name: "ConsoleStamp",
                table: "Ledger");

            migrationBuilder.DropColumn(
                name: "Restores",
                table: "Ledger");

            migrationBuilder.DropColumn(
                name: "AllOfferedUntil",
                table: "Formats");

            migrationBuilder.DropColumn(
                name: "HasNeeds",
                table: "Formats");

            migrationBuilder.DropColumn(
                name: "Occasion",
                table: "Events");
        }
    }
}
