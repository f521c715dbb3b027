using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Filmgate.Catalogue.Migrations.SqlServer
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
