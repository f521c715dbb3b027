using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Filmgate.Catalogue.Migrations.Sqlite
{
    /// <inheritdoc />
    partial class AgentGroups : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "AgentDecisions",
                columns: table => new
                {
                    FirstId = table.Column<long>(type: "INTEGER", nullable: false),
                    SecondId = table.Column<long>(type: "INTEGER", nullable: false),
                    IsSame = table.Column<bool>(type: "INTEGER", nullable: false),
                    DecidedBy = table.Column<string>(type: "TEXT", nullable: false),
                    DecidedAt = table.Column<DateTime>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_AgentDecisions", x => new { x.FirstId, x.SecondId });
                });

            migrationBuilder.CreateTable(
                name: "AgentKeys",
                columns: table => new
                {
                    Key = table.Column<long>(type: "INTEGER", nullable: false),
                    AgentId = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_AgentKeys", x => new { x.Key, x.AgentId });
                });

            migrationBuilder.CreateTable(
                name: "AgentPairs",
                columns: table => new
                {
                    FirstId = table.Column<long>(type: "INTEGER", nullable: false),
                    SecondId = table.Column<long>(type: "INTEGER", nullable: false),
                    Films = table.Column<int>(type: "INTEGER", nullable: false),
                    TellingFilms = table.Column<int>(type: "INTEGER", nullable: false),
                    Score = table.Column<int>(type: "INTEGER", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_AgentPairs", x => new { x.FirstId, x.SecondId });
                });

            migrationBuilder.CreateTable(
                name: "AgentProgress",
                columns: table => new
                {
                    Id = table.Column<int>(type: "INTEGER", nullable: false),
                    MergedSequence = table.Column<long>(type: "INTEGER", nullable: false),
                    Sequence = table.Column<long>(type: "INTEGER", nullable: false),
                    LastRecredited = table.Column<long>(type: "INTEGER", nullable: false),
                    Version = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_AgentProgress", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "CountedRecords",
                columns: table => new
                {
                    RecordId = table.Column<long>(type: "INTEGER", nullable: false),
                    Counted = table.Column<byte[]>(type: "BLOB", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_CountedRecords", x => x.RecordId);
                });

            migrationBuilder.CreateTable(
                name: "MatchedAgents",
                columns: table => new
                {
                    AgentId = table.Column<long>(type: "INTEGER", nullable: false),
                    SourceId = table.Column<int>(type: "INTEGER", nullable: false),
                    JoinedTo = table.Column<long>(type: "INTEGER", nullable: true),
                    IsPublic = table.Column<bool>(type: "INTEGER", nullable: false),
                    Name = table.Column<string>(type: "TEXT", nullable: true),
                    Type = table.Column<string>(type: "TEXT", nullable: true),
                    Claims = table.Column<string>(type: "TEXT", nullable: true),
                    Keys = table.Column<byte[]>(type: "BLOB", nullable: false),
                    Person = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_MatchedAgents", x => x.AgentId);
                });

            migrationBuilder.CreateTable(
                name: "RecreditedWorks",
                columns: table => new
                {
                    WorkId = table.Column<long>(type: "INTEGER", nullable: false),
                    Sequence = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_RecreditedWorks", x => x.WorkId);
                });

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
                name: "IX_MatchedAgents_JoinedTo",
                table: "MatchedAgents",
                column: "JoinedTo",
                filter: "\"JoinedTo\" IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_RecreditedWorks_Sequence",
                table: "RecreditedWorks",
                column: "Sequence");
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
                name: "CountedRecords");

            migrationBuilder.DropTable(
                name: "MatchedAgents");

            migrationBuilder.DropTable(
                name: "RecreditedWorks");
        }
    }
}
